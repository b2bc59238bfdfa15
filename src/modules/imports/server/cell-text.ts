// How a value is written into a cell so that a spreadsheet leaves it alone, and how it is read back.

const FORMULA_START: RegExp = /^[=+\-@＝＋－＠\t\r]/;
const DAMAGE: RegExp = /^(#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!)|\d[.,]\d+E\+\d+)$/;

/** An error value, or a long number such as a barcode that a spreadsheet has rounded. */
export function isSpreadsheetDamage(cell: string): boolean {
  return DAMAGE.test(cell);
}

function needsGuard(text: string): boolean {
  const bare = text.replace(/^'+/, "");
  return FORMULA_START.test(bare) || isSpreadsheetDamage(bare);
}

export function guardCell(text: string): string {
  return needsGuard(text) ? `'${text}` : text;
}

export function unguardCell(cell: string): string {
  if (cell.startsWith("'") && needsGuard(cell)) return cell.slice(1);
  // Other programs keep leading zeros by writing ="007".
  return /^="([^"]*)"$/.exec(cell)?.[1] ?? cell;
}
