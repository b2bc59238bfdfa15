import { expect, test } from "bun:test";
import { readBriefly, readSheet } from "@/testing/sheets";

const OLDER =
  "Handle,Title,Body (HTML),Tags,Published,Status,Option1 Value,Option2 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Price,Variant Compare At Price,Variant Requires Shipping,Image Src,Gift Card";
const NEWER =
  "URL handle,Title,Description,Tags,Published on online store,Status,Option1 value,Option2 value,SKU,Inventory tracker,Inventory quantity,Price,Compare-at price,Requires shipping,Product image URL,Gift card";
const ROWS = `
tee,Tee,<p>Very <b>soft</b></p>,"cotton, summer",TRUE,active,Red,S,'001,shopify,4,19.99,25.00,TRUE,https://pictures.example/1.jpg,FALSE
guide,Guide,,,FALSE,active,Default Title,,,,7,5.00,,FALSE,,FALSE
tee,,,,,,Red,L,T-L,shopify,-2,21.00,,TRUE,,
tee,,,,,,,,,,,,,,https://pictures.example/2.jpg,
card,Gift card,,,TRUE,active,$10,,,,,10.00,,FALSE,,TRUE
old,Old,,,TRUE,archived,Default Title,,,,,1.00,,,,`;

test.each([OLDER, NEWER])("reads a Shopify export (%#)", async (header) => {
  const { format, products, skipped, notes } = await readSheet(header + ROWS);

  expect(format).toBe("Shopify");
  expect(products).toMatchObject([
    {
      handle: "tee",
      name: "Tee",
      kind: "physical",
      status: "published",
      description: "Very **soft**",
      tags: ["cotton", "summer"],
      variants: [
        { name: "Red / S", sku: "001", price: 1999, stock: 4 },
        { name: "Red / L", sku: "T-L", price: 2100, stock: 0 },
      ],
      images: [{ url: "https://pictures.example/1.jpg" }, { url: "https://pictures.example/2.jpg" }],
    },
    { handle: "guide", kind: "digital", status: "draft", variants: [{ name: "", price: 500, stock: null }] },
    { handle: "old", kind: "physical", status: "archived" },
  ]);
  expect(skipped).toEqual([{ row: 6, message: "Gift cards cannot be sold here." }]);
  expect(notes).toEqual(["Row 4: Stock below zero was read as 0."]);
});

test("finds a product's title when a sort has put its variants first", async () => {
  const file = "Handle,Title,Option1 Value,Variant Price\ntee,,Large,6\ntee,Tee,Small,5";
  expect(await readBriefly(file)).toEqual([["Tee", 600, undefined, 500, undefined]]);
});

test.each([
  ["tee,Tee,Small,", 'Row 2, column "Variant Price": This variant has no price.'],
  ["tee,,Small,5", 'Row 2, column "Title": Give the product a name.'],
  ["tee,Tee,Small,5\ntee,,Small,5", 'Row 3: Row 2 already has "Tee".'],
])("refuses %p", async (rows, message) => {
  await expect(readSheet(`Handle,Title,Option1 Value,Variant Price\n${rows}`)).rejects.toThrow(message);
});

test.each([
  ["<h2>Care</h2><ul><li>Wash <em>cold</em></li></ul>", "## Care\n\n-   Wash _cold_"],
  ["<p>Safe</p><script>alert(1)</script><style>p{}</style><img src=x>", "Safe"],
  ["<p>Use &lt;b&gt; &amp; 2*3</p>", "Use \\<b> & 2\\*3"],
  [
    "<table><tr><td>Size</td><td>Chest</td></tr><tr><td>S</td><td>90</td></tr></table>",
    "| Size | Chest |\n| --- | --- |\n| S | 90 |",
  ],
  ["One <b>bold</b> line\n\nAnother", "One **bold** line\n\nAnother"],
  ["Plain, with 2 < 3\nand a break", "Plain, with 2 < 3\nand a break"],
])("turns %p into Markdown", async (html, markdown) => {
  const { products } = await readSheet(`Handle,Title,Body (HTML),Variant Price\na,A,"${html}",5`);
  expect(products[0]!.description).toBe(markdown);
});
