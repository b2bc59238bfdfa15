import { expect, test } from "bun:test";
import { renderMarkdown, renderPlainText } from "./markdown";

test("keeps the formatting, below the page's own heading", () => {
  expect(renderMarkdown("# Title\n\n**Bold** [link](https://example.com)")).toBe(
    '<h2>Title</h2>\n<p><strong>Bold</strong> <a href="https://example.com" rel="nofollow ugc noopener">link</a></p>\n',
  );
});

test.each([
  "<script>alert(1)</script>",
  "<p onclick='alert(1)' style='position:fixed' class='fixed'>text</p>",
  "[link](javascript:alert(1))",
  "<a href=' JaVa&#115;cript:alert(1)'>link</a>",
  "![picture](https://example.com/alert.png)",
  "<iframe src='https://example.com/alert'></iframe><form action='/alert'><input></form>",
])("lets nothing run, load or cover the page: %s", (markdown) => {
  expect(renderMarkdown(markdown)).not.toMatch(/alert|fixed/);
});

test("gives the words alone as they were typed", () => {
  expect(renderPlainText('## Q&A\n\n- "a" < **b**\n- it\'s `&lt;`')).toBe('Q&A "a" < b it\'s &lt;');
});
