import { existsSync, readFileSync } from "node:fs";
import { parseEnv } from "node:util";

/** Notepad and PowerShell write a byte-order mark, and sometimes UTF-16. */
function decode(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes.subarray(2).toString("utf16le");
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return bytes.subarray(2).swap16().toString("utf16le");
  return new TextDecoder().decode(bytes);
}

/** A variable that is already set wins over the file. */
export function loadEnvFile(
  path: string,
  environment: Record<string, string | undefined> = process.env,
): void {
  if (!existsSync(path)) return;
  const text = decode(readFileSync(path)).replace(/\r\n?/g, "\n");
  // Between double quotes the parser would read the \n of C:\new as a line end.
  const literal = text.replace(/^([^=\n]+=\s*)"([^"'\n]*)"/gm, "$1'$2'");
  for (const [name, value] of Object.entries(parseEnv(literal))) environment[name] ??= value;
}
