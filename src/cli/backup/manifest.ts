import { z } from "zod";

export const MANIFEST: string = "manifest.json";
const TABLES_FOLDER: string = "database/";
export const FILES_FOLDER: string = "files/";

/** Rises only when older releases could not read an archive. Every release reads all earlier formats. */
export const FORMAT: number = 1;

const tableSchema = z.object({ schema: z.string(), name: z.string(), columns: z.array(z.string()) });

export const manifestSchema = z.object({
  format: z.int(),
  version: z.string(),
  createdAt: z.iso.datetime(),
  mode: z.enum(["demo", "live"]),
  /** How many migrations the database had had. */
  migrations: z.int().positive(),
  /** Sessions and links that were signed with it go on working. */
  secret: z.string(),
  tables: z.array(tableSchema),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
  queues: z.array(z.string()),
});

export type Table = z.infer<typeof tableSchema>;
export type Manifest = z.infer<typeof manifestSchema>;

/** A table's rows are cut into entries `database/SCHEMA.TABLE/N`, in the text format of COPY. */
export function folderOf({ schema, name }: Table): string {
  return `${TABLES_FOLDER}${schema}.${name}/`;
}
