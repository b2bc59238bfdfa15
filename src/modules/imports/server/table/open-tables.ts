import { AppError } from "@/lib/errors";
import { MAX_CATALOGUE_BYTES } from "@/lib/limits";
import { CATALOGUE_TOO_LARGE } from "@/modules/imports/catalogue";
import { unreadableFile } from "../refusals";
import { csvTables } from "./csv-tables";
import { detectEncoding, LEGACY_ENCODING } from "./encoding";
import type { Table } from "./table";
import { xlsxTables } from "./xlsx-tables";

const ZIP: string = "504b0304";
const OTHER_KINDS: Record<string, string> = {
  d0cf11e0: "an old .xls workbook, or one with a password",
  "25504446": "a PDF",
  "89504e47": "a picture",
  ffd8ff: "a picture",
  "1f8b": "a compressed file",
};

/** Goes by what a file holds, not by its name. */
export async function openTables(
  file: Blob,
  namedEncoding: string | undefined,
): Promise<{ tables: Table[]; notes: string[] }> {
  if (file.size > MAX_CATALOGUE_BYTES) throw new AppError(413, "too_large", CATALOGUE_TOO_LARGE);
  if (file.size === 0) throw unreadableFile("The file is empty.");

  const signature = Buffer.from(await file.slice(0, 4).arrayBuffer()).toString("hex");
  if (signature === ZIP) return { tables: await xlsxTables(file), notes: [] };
  const other = Object.entries(OTHER_KINDS).find(([start]) => signature.startsWith(start));
  if (other) throw unreadableFile(`This is ${other[1]}. Save the catalogue as CSV or .xlsx.`);

  const encoding = await detectEncoding(file, namedEncoding);
  const isGuess = encoding === LEGACY_ENCODING && namedEncoding === undefined;
  const note =
    "The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, name its encoding.";
  return { tables: await csvTables(file, encoding), notes: isGuess ? [note] : [] };
}
