import { createWriteStream } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { getConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { transaction } from "@/lib/db/transaction";
import { enqueue } from "@/lib/jobs/queue";
import { MAX_CATALOGUE_BYTES } from "@/lib/limits";
import { limitBytes } from "@/lib/storage/limit-bytes";
import type { Shop } from "@/modules/products/server/save-products";
import { CATALOGUE_TOO_LARGE, type Catalogue, type ReadOptions } from "../catalogue";
import type { ImportSummary } from "../summary";
import { importCatalogue } from "./import-catalogue";
import { importPicturesJob } from "./pictures/import-pictures";
import { planImport, storedProducts } from "./plan-import";
import { readCatalogue } from "./read-catalogue";
import { summarise } from "./summarise";

export type Upload = ReadOptions & { body: AsyncIterable<Uint8Array> };

const JOBS_PER_INSERT: number = 1000;

let lastInLine: Promise<unknown> = Promise.resolve();

/** A catalogue is held in memory while it is worked on, so a server takes one at a time. */
function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const result = lastInLine.then(work);
  lastInLine = result.catch(() => {});
  return result;
}

async function withCatalogue<T>(
  { body, ...options }: Upload,
  work: (catalogue: Catalogue) => Promise<T>,
): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), "funroad-import-"));
  try {
    const path = join(folder, "catalogue");
    await pipeline(limitBytes(body, MAX_CATALOGUE_BYTES, CATALOGUE_TOO_LARGE), createWriteStream(path));
    const { currency } = getConfig();
    return await inTurn(async () => work(await readCatalogue(Bun.file(path), { ...options, currency })));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export function previewUpload(shop: Shop, upload: Upload): Promise<ImportSummary> {
  return withCatalogue(upload, async (catalogue) =>
    summarise(catalogue, planImport(catalogue.products, await storedProducts(db(), shop.id))),
  );
}

/** Pictures follow from jobs, so that the seller need not keep the page open. */
export function importUpload(
  { id, slug }: Shop,
  upload: Upload,
  withPictures: boolean,
): Promise<ImportSummary> {
  const shop = { id, slug };
  return withCatalogue(upload, (catalogue) =>
    transaction(async (tx) => {
      const { plan, pictures } = await importCatalogue(tx, shop, catalogue);
      const jobs = withPictures ? pictures.map((wanted) => ({ ...wanted, shop })) : [];
      while (jobs.length > 0) await enqueue(tx, importPicturesJob, jobs.splice(0, JOBS_PER_INSERT));
      return summarise(catalogue, plan);
    }),
  );
}
