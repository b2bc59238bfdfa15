import { existsSync } from "node:fs";
import { z } from "zod";
import { requireKnownLevel } from "@/lib/db/migrate";
import { AppError, messageOf } from "@/lib/errors";
import { isStorageKey } from "@/lib/storage/keys";
import { MIGRATIONS_FOLDER } from "../paths";
import { stepProgress } from "../progress";
import { readArchive, textOf } from "./archive";
import { FILES_FOLDER, FORMAT, MANIFEST, type Manifest, manifestSchema } from "./manifest";

async function readWhole(path: string): Promise<unknown> {
  const progress = stepProgress();
  let manifest: unknown;
  let entries = 0;
  for await (const entry of readArchive(path)) {
    progress(`Checking entry ${++entries}`);
    if (entry.name === MANIFEST) manifest = JSON.parse(await textOf(entry));
    if (entry.name.startsWith(FILES_FOLDER) && !isStorageKey(entry.name.slice(FILES_FOLDER.length))) {
      throw new Error("it holds a file that Funroad did not store");
    }
  }
  return manifest;
}

/** Reads the archive to its end, and returns its manifest if this release can restore it. */
export async function verifyArchive(path: string): Promise<Manifest> {
  if (!existsSync(path)) throw new AppError(404, "not_found", `There is no file ${path}.`);
  const damaged = (reason: string): AppError =>
    new AppError(
      422,
      "damaged",
      `${path} is damaged, or is not a Funroad backup: ${reason}. Nothing was changed.`,
    );

  const found = await readWhole(path).catch((error: unknown) => {
    throw damaged(messageOf(error));
  });
  if (z.object({ format: z.int().gt(FORMAT) }).safeParse(found).success) {
    throw new AppError(422, "too_new", `${path} comes from a newer Funroad than this one. Upgrade Funroad.`);
  }
  const manifest = manifestSchema.safeParse(found).data;
  if (!manifest) throw damaged("its manifest is unreadable");
  requireKnownLevel(path, manifest.migrations, MIGRATIONS_FOLDER);
  return manifest;
}
