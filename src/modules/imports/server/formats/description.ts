import TurndownService from "turndown";
import { MAX_DESCRIPTION_BYTES } from "@/lib/limits";
import type { Row } from "./row";

// Markup from a word processor can be several times the size of its text.
const MAX_HTML_LENGTH: number = 4 * MAX_DESCRIPTION_BYTES;
const MARKUP: RegExp =
  /<\/[a-z][a-z0-9]*>|<(?:br|hr|img|meta|p|li|div)\b[^<>]*>|&(?:[a-z]{2,8}|#x?[0-9a-f]+);/i;
const BLOCK: RegExp = /<(?:p|br|div|ul|ol|table|h[1-6])\b/i;

function tableRow(content: string, row: HTMLElement): string {
  const isFirst = row.closest("table")?.querySelector("tr") === row;
  return `|${content}\n${isFirst ? `|${" --- |".repeat(row.children.length)}\n` : ""}`;
}

function createConverter(): TurndownService {
  const converter = new TurndownService({
    headingStyle: "atx",
    bulletListMarker: "-",
    codeBlockStyle: "fenced",
  });
  const escapeMarkdown = converter.escape.bind(converter);
  converter.escape = (text) => escapeMarkdown(text).replace(/<(?=[a-z/!])/gi, "\\<");
  return converter
    .addRule("unseen", { filter: ["script", "style", "title", "iframe", "img"], replacement: () => "" })
    .addRule("cell", {
      filter: ["td", "th"],
      replacement: (content) => ` ${content.replace(/\s+/g, " ").trim().replaceAll("|", "\\|")} |`,
    })
    .addRule("row", { filter: "tr", replacement: tableRow })
    .addRule("rows", { filter: ["thead", "tbody", "tfoot"], replacement: (content) => content });
}

const converter: TurndownService = createConverter();

/** Markdown for a description that may be HTML. Text without markup is kept as it is. */
export function toMarkdown<Field extends string>(row: Row<Field>, field: Field, text: string): string {
  if (text.length > MAX_HTML_LENGTH) row.refuse(field, "A description is at most 100 KB.");
  if (!MARKUP.test(text)) return text;
  // WordPress, like someone typing, marks paragraphs by line breaks alone.
  const html = BLOCK.test(text) ? text : text.replaceAll("\n", "<br>");
  try {
    const markdown = converter.turndown(html).replace(/^ +$| {2}(?=\n {2}\n)/gm, "");
    // A copy, because the result holds on to the pieces that it was joined from.
    return Buffer.from(markdown).toString();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return row.refuse(field, "This HTML is nested too deeply.");
  }
}

export function readDescription<Field extends string>(row: Row<Field>, field: Field): string | undefined {
  const text = row.text(field);
  return text && toMarkdown(row, field, text);
}
