import { stat } from "node:fs/promises";
import { readSettings } from "@/lib/config";
import { isAppError, messageOf } from "@/lib/errors";
import { type Catalogue, countOf, describeRemark } from "@/modules/imports/catalogue";
import { type PlannedProduct, planImport } from "@/modules/imports/server/plan-import";
import { readCatalogue } from "@/modules/imports/server/read-catalogue";
import { summarise } from "@/modules/imports/server/summarise";
import { DEFAULT_VARIANT_NAME } from "@/modules/products/product";
import { report } from "../output";
import { countProgress } from "../progress";

export type ImportOptions = {
  shop?: string;
  images?: boolean;
  dryRun?: boolean;
  json?: boolean;
  decimal?: "point" | "comma";
  encoding?: string;
};

const MARKS = { point: ".", comma: "," } as const;

async function readFile(path: string, { decimal, encoding }: ImportOptions): Promise<Catalogue> {
  const found = await stat(path).catch(() => undefined);
  if (!found?.isFile()) throw new Error(found ? `${path} is not a file.` : `There is no file ${path}.`);
  try {
    return await readCatalogue(Bun.file(path), {
      currency: readSettings().currency,
      decimal: decimal && MARKS[decimal],
      encoding,
      onRows: countProgress((count) => `Read ${count} rows…`),
    });
  } catch (error) {
    const problems = isAppError(error) && error.details.problems;
    if (!Array.isArray(problems) || problems.length < 2) throw error;
    for (const problem of problems) report(describeRemark(problem));
    throw new Error(`Mend the rows above, and try again. ${messageOf(error)}`);
  }
}

function toJson(plan: PlannedProduct[]): string {
  const products = plan.map(({ handle, name, kind, status, variants }) => ({
    handle,
    name,
    kind,
    published: status === "published",
    variants: variants.map(({ name, sku, price, stock }) => ({
      name: name || DEFAULT_VARIANT_NAME,
      sku: sku || null,
      price,
      stock: stock ?? null,
    })),
  }));
  return JSON.stringify({ products });
}

export async function importFile(path: string, options: ImportOptions): Promise<void> {
  const slug = options.dryRun ? undefined : options.shop;
  if (!slug && !options.dryRun)
    throw new Error("Name the shop with --shop SLUG, or try the file with --dry-run.");

  const catalogue = await readFile(path, options);
  const plan = slug
    ? await (await import("./write-catalogue")).writeCatalogue(slug, catalogue, options.images === true)
    : planImport(catalogue.products, []);

  const { format, created, updated, variants, notes } = summarise(catalogue, plan);
  for (const skipped of catalogue.skipped) report(`Skipped. ${describeRemark(skipped)}`);
  for (const note of notes) report(note);
  const size = `${countOf(plan.length, "product")} with ${countOf(variants, "variant")} (${format})`;
  const outcome = slug
    ? `Imported ${size} into ${slug}: ${created} new, ${updated} updated.`
    : `Read ${size}. Nothing was written.`;
  process.stdout.write(`${options.json ? toJson(plan) : outcome}\n`);
}
