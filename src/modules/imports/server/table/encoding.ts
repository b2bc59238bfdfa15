import { quoted, unreadableFile } from "../refusals";

export const LEGACY_ENCODING: string = "windows-1252";

const CHUNK_BYTES: number = 256 * 1024;
const ADVICE: string = 'Save the file as "CSV UTF-8", or name its encoding (--encoding on the command line).';

// What other code pages, or stray UTF-8, look like in Windows-1252, and Western European text does not.
const MISREAD: RegExp =
  /[\u0080-\u009f]|[¡-ÿŒ-˜‚„†‡‰‹›]{4}|ƒ|[ÂÃ][\u00a0-¿]|â€|\p{Ll}[ŒŠŽŸÀ-Þ‚„†‡ˆ‰]|\p{L}[¡-¥§-©«¬¯±³¶¸¹»-¿×÷˜]\p{L}/u;

async function* decode(file: Blob, encoding: string, fatal: boolean): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding, { fatal });
  for (let start = 0; start < file.size; start += CHUNK_BYTES) {
    yield decoder.decode(await file.slice(start, start + CHUNK_BYTES).arrayBuffer(), { stream: true });
  }
  yield decoder.decode();
}

export function textOf(file: Blob, encoding: string): AsyncGenerator<string> {
  return decode(file, encoding, false);
}

async function isValid(file: Blob, encoding: string): Promise<boolean> {
  try {
    for await (const _chunk of decode(file, encoding, true));
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

function markedEncoding(start: Buffer): string | undefined {
  const hex = start.toString("hex", 0, 4);
  if (hex === "fffe0000" || hex === "0000feff")
    throw unreadableFile('This file is in UTF-32. Save it as "CSV UTF-8".');
  if (hex.startsWith("efbbbf")) return "utf-8";
  if (hex.startsWith("fffe")) return "utf-16le";
  if (hex.startsWith("feff")) return "utf-16be";

  // Without a mark, UTF-16 shows as a zero beside each Latin letter.
  const zeros = (offset: number): number =>
    start.filter((byte, at) => byte === 0 && at % 2 === offset).length;
  if (zeros(1) > start.length / 4) return "utf-16le";
  return zeros(0) > start.length / 4 ? "utf-16be" : undefined;
}

function knownEncoding(name: string): string {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw unreadableFile(
      `${quoted(name)} is not a known encoding. Use a name such as windows-1250 or shift_jis.`,
    );
  }
}

async function requireWesternText(file: Blob): Promise<void> {
  let line = 1;
  for await (const chunk of textOf(file, LEGACY_ENCODING)) {
    const at = chunk.search(MISREAD);
    line += (at < 0 ? chunk : chunk.slice(0, at)).split("\n").length - 1;
    if (at < 0) continue;
    const sample = quoted(chunk.slice(Math.max(0, at - 8), at + 12));
    throw unreadableFile(`Line ${line} is not UTF-8, and in Windows-1252 it would read ${sample}. ${ADVICE}`);
  }
}

/** What the file marks, else what the seller named, else UTF-8, else Windows-1252 where that gives sensible text. */
export async function detectEncoding(file: Blob, named: string | undefined): Promise<string> {
  const start = Buffer.from(await file.slice(0, 256).arrayBuffer());
  const certain = markedEncoding(start) ?? (named === undefined ? undefined : knownEncoding(named));
  if (await isValid(file, certain ?? "utf-8")) return certain ?? "utf-8";
  if (certain) throw unreadableFile(`Part of this file is not valid ${certain}. ${ADVICE}`);
  await requireWesternText(file);
  return LEGACY_ENCODING;
}
