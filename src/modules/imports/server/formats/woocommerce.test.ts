import { expect, test } from "bun:test";
import { readBriefly, readSheet } from "@/testing/sheets";

const EXPORT = `ID,Type,SKU,Name,Published,Visibility in catalog,Short description,Description,In stock?,Stock,Sale price,Regular price,Categories,Parent,Attribute 1 value(s),Attribute 2 value(s)
11,variation,tee-red,Tee - Red,1,visible,,,1,3,18,20,,id:10,Red,
10,variable,tee,Tee,1,visible,Soft.,One\\nTwo,1,,,,Clothing > Tops,,"Red, Blue, Green","S, L"
12,variation,tee-blue,Tee - Blue,1,visible,,,0,,,22,,tee,Blue,L
13,variation,tee-green,Tee - Green,0,visible,,,1,,,22,,tee,Green,L
14,"simple, downloadable, virtual",,Salt &amp; Sea,1,hidden,,,1,,,9,Music,,,
15,grouped,set,Set,1,visible,,,1,,,,,,,
16,external,away,Away,1,visible,,,1,,,30,,,,
17,simple,saw,Saw,-1,visible,,,backorder,,,15,Hardware > Tools,,,
18,simple,soon,Soon,1,visible,,,1,,,,,,,`;

test("reads a WooCommerce export", async () => {
  const { format, products, skipped, notes } = await readSheet(EXPORT);

  expect(format).toBe("WooCommerce");
  expect(products).toMatchObject([
    {
      handle: "tee",
      kind: "physical",
      status: "published",
      description: "Soft.\n\nOne\nTwo",
      category: "clothing/tops",
      variants: [
        { name: "Red", sku: "tee-red", price: 1800, stock: 3 },
        { name: "Blue / L", sku: "tee-blue", price: 2200, stock: 0 },
      ],
    },
    { name: "Salt & Sea", kind: "digital", status: "draft", category: "audio/music" },
    { handle: "saw", status: "draft", category: undefined, variants: [{ price: 1500, stock: null }] },
  ]);
  expect(skipped).toEqual([
    { row: 5, message: "This variation is switched off." },
    { row: 7, message: "A grouped product only lists other products." },
    { row: 8, message: "An external product is sold on another site." },
    { row: 10, message: "It has no price." },
  ]);
  expect(notes).toEqual([expect.stringContaining("no such category"), expect.stringContaining("any value")]);
});

const onSale = (starts: string, ends: string) =>
  `Type,Name,Regular price,Sale price,Date sale price starts,Date sale price ends\nsimple,Mug,10,8,${starts},${ends}`;

test.each([
  ["2020-01-02 0:00:00", "2999-03-04 23:59:59", 800],
  ["", "2020-03-04", 1000],
  ["2999-01-02", "", 1000],
  ["01/02/2020", "03.04.2999", 800],
  ["2 Jan 2020", "43894", 1000],
])("a sale from %p to %p gives %d", async (starts, ends, price) => {
  expect((await readBriefly(onSale(starts, ends)))[0]![1]).toBe(price);
});

test("divides stock that variations share, so that no unit is sold twice", async () => {
  const file = `Type,SKU,Name,Regular price,Stock,Parent,Attribute 1 value(s)
variable,tee,Tee,,7,,"S, L"
variation,,,5,parent,tee,S
variation,,,5,parent,tee,L`;
  expect(await readBriefly(file)).toEqual([["Tee", 500, 3, 500, 4]]);
});

test.each([
  [onSale("soon", ""), 'Row 2, column "Date sale price starts": Cannot read "soon".'],
  [
    "Type,Name,Regular price,Parent\nvariation,Tee,5,gone",
    'Row 2, column "Parent": The file has no variable product "gone".',
  ],
  ["Type,SKU,Name,Regular price\nsimple,a,Mug,5\nsimple,a,Cup,5", 'Row 3, column "SKU": Row 2 has the same.'],
])("refuses a faulty export (%#)", async (file, message) => {
  await expect(readSheet(file)).rejects.toThrow(message);
});
