import { unreadableFile } from "../refusals";
import { cleanCell } from "./table";
import { DAMAGED_WORKBOOK, readPart } from "./xlsx-parts";

export type Workbook = {
  sheets: { name: string; path: string }[];
  sharedStrings: string[];
  /** The number format of each cell style. */
  formats: string[];
  /** The moment that a date of 0 stands for. */
  epoch: number;
};

const MAX_ENTRIES: number = 5_000_000;

function add<T>(list: T[], entry: T): void {
  if (list.push(entry) > MAX_ENTRIES)
    throw unreadableFile("This workbook has too many cells. Save it as CSV.");
}

/** A workbook writes control characters, the carriage return among them, as `_x000D_`. */
export function workbookText(text: string): string {
  return cleanCell(
    text.replace(/_x([0-9A-F]{4})_/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))),
  );
}

async function readSharedStrings(file: Blob): Promise<string[]> {
  const strings: string[] = [];
  let [current, inText, inPhonetics] = ["", false, false];
  await readPart(file, "xl/sharedStrings.xml", {
    open(tag) {
      inPhonetics ||= tag === "rPh";
      inText = tag === "t" && !inPhonetics;
    },
    text(text) {
      if (inText) current += text;
    },
    close(tag) {
      inText = false;
      if (tag === "rPh") inPhonetics = false;
      if (tag !== "si") return;
      add(strings, workbookText(current));
      current = "";
    },
  });
  return strings;
}

function builtInFormat(id: number): string {
  const isDate =
    (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
  return isDate ? "yyyy-mm-dd" : "";
}

async function readFormats(file: Blob): Promise<string[]> {
  const custom: string[] = [];
  const formats: string[] = [];
  let inCellStyles = false;
  await readPart(file, "xl/styles.xml", {
    open(tag, { numFmtId, formatCode = "" }) {
      const id = Number(numFmtId) % 65_536;
      // Quoted text, colours and currency signs say nothing of what a number is.
      if (tag === "numFmt")
        custom[id] ??= formatCode.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "");
      if (tag === "xf" && inCellStyles) add(formats, custom[id] ?? builtInFormat(id));
      inCellStyles ||= tag === "cellXfs";
    },
  });
  return formats;
}

/** An archive ends with its directory. Without this check, one that was cut short would only seem to lack parts. */
async function isWhole(file: Blob): Promise<boolean> {
  const end = await file.slice(Math.max(0, file.size - 70_000)).arrayBuffer();
  return Buffer.from(end).includes("504b0506", "hex");
}

export async function readWorkbook(file: Blob): Promise<Workbook> {
  if (!(await isWhole(file))) throw unreadableFile(DAMAGED_WORKBOOK);
  const links: Record<string, string>[] = [];
  await readPart(file, "xl/_rels/workbook.xml.rels", { open: (_tag, link) => add(links, link) });
  const paths = new Map(links.map(({ Id, Target = "" }) => [Id, Target.replace(/^(\/xl\/)?/, "xl/")]));

  const sheets: Workbook["sheets"] = [];
  let epoch = Date.UTC(1899, 11, 30);
  await readPart(file, "xl/workbook.xml", {
    open(tag, { name = "", state = "visible", date1904, ...attributes }) {
      const path = paths.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]);
      if (tag === "sheet" && path && state === "visible") add(sheets, { name, path });
      if (date1904 === "1" || date1904 === "true") epoch = Date.UTC(1904, 0, 1);
    },
  });
  if (sheets.length === 0) throw unreadableFile(DAMAGED_WORKBOOK);
  return { sheets, epoch, sharedStrings: await readSharedStrings(file), formats: await readFormats(file) };
}
