import { marked } from "marked";
import sanitizeHtml from "sanitize-html";

// No images or frames: a page loads nothing from a third party.
const ALLOWED: sanitizeHtml.IOptions = {
  allowedTags: `a b blockquote br code del em h2 h3 hr i li ol p pre s strong sub sup
    table tbody td th thead tr u ul`.split(/\s+/),
  allowedAttributes: { a: ["href", "rel"], ol: ["start"] },
  allowedSchemes: ["http", "https", "mailto"],
  transformTags: {
    a: sanitizeHtml.simpleTransform("a", { rel: "nofollow ugc noopener" }),
    div: "p",
    // The page has its own first heading, and with two levels below it none can be skipped.
    h1: "h2",
    h4: "h3",
    h5: "h3",
    h6: "h3",
  },
  exclusiveFilter: (frame) => /^(a|h\d)$/.test(frame.tag) && !frame.text.trim(),
};

/** Safe HTML for a seller's Markdown. Show it inside `.prose`. */
export function renderMarkdown(markdown: string): string {
  return sanitizeHtml(marked.parse(markdown, { async: false, breaks: true }), ALLOWED);
}

const ENTITIES: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" };

/** The words alone, on one line. The result is text and not HTML. */
export function renderPlainText(markdown: string): string {
  return renderMarkdown(markdown)
    .replace(/<\/(p|li|h\d|t[dh])>|<br \/>/g, " ")
    .replace(/<[^>]*>/g, "")
    .replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity)
    .replace(/\s+/g, " ")
    .trim();
}
