import { strToU8, zipSync } from "fflate";
import type { ReadOptions } from "@/modules/imports/catalogue";
import { readCatalogue } from "@/modules/imports/server/read-catalogue";

export function readSheet(content: string | Uint8Array, options: ReadOptions & { currency?: string } = {}) {
  return readCatalogue(new Blob([Buffer.from(content)]), { currency: "USD", ...options });
}

/** Each product's name, followed by the price and stock of each variant. */
export async function readBriefly(...file: Parameters<typeof readSheet>) {
  const { products } = await readSheet(...file);
  return products.map(({ name, variants }) => [
    name,
    ...variants.flatMap(({ price, stock }) => [price, stock]),
  ]);
}

type Parts = { sheets: Record<string, string>; sharedStrings?: string; styles?: string };

/** An .xlsx file from the XML of its rows. */
export function workbook({ sheets, sharedStrings = "", styles = "" }: Parts) {
  const entries = Object.entries(sheets);
  const listed = entries.map(([name], at) => `<sheet name="${name}" r:id="rId${at}"/>`);
  const links = entries.map((_, at) => `<Relationship Id="rId${at}" Target="worksheets/sheet${at}.xml"/>`);
  const parts = [
    ["xl/workbook.xml", `<workbook><sheets>${listed.join("")}</sheets></workbook>`],
    ["xl/_rels/workbook.xml.rels", `<Relationships>${links.join("")}</Relationships>`],
    ["xl/sharedStrings.xml", `<sst>${sharedStrings}</sst>`],
    ["xl/styles.xml", `<styleSheet>${styles}</styleSheet>`],
    ...entries.map(([, rows], at) => [
      `xl/worksheets/sheet${at}.xml`,
      `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
    ]),
  ];
  return zipSync(Object.fromEntries(parts.map(([path, xml]) => [path, strToU8(xml!)])));
}
