export function joinList(items: string[]): string {
  return items.map((item) => item.replace(/[\\,]/g, "\\$&")).join(", ");
}

/** Splits at commas. As in WooCommerce, `\,` is a comma inside an item. */
export function splitList(cell: string): string[] {
  const items = cell.match(/(?:\\.?|[^\\,])+/gs) ?? [];
  return items.map((item) => item.replace(/\\([\\,])/g, "$1").trim()).filter(Boolean);
}
