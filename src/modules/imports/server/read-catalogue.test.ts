import { describe, expect, test } from "bun:test";
import { readBriefly, readSheet } from "@/testing/sheets";

const CLEAN = "Name,Price,Stock\nCafé mug,12.50,5\nTent,1234.50,1200\n";
const PRODUCTS = [
  ["Café mug", 1250, 5],
  ["Tent", 123450, 1200],
];

describe("a file as people save it gives the same products", () => {
  test.each<[string, string | Uint8Array]>([
    ["clean", CLEAN],
    ["with a byte-order mark", `\ufeff${CLEAN}`],
    ["in UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
    ["in big-endian UTF-16 with no mark", Buffer.from(CLEAN, "utf16le").swap16()],
    ["in Windows-1252", Buffer.from(CLEAN, "latin1")],
    ["with accents apart from their letters", CLEAN.normalize("NFD")],
    ["with tabs", CLEAN.replaceAll(",", "\t")],
    ["with semicolons and decimal commas", "Name;Price;Stock\nCafé mug;12,50;5\nTent;1.234,50;1.200"],
    ["with a sep= line", `sep=:\n${CLEAN.replaceAll(",", ":")}`],
    ["with Windows line ends and Ctrl-Z", `${CLEAN.replaceAll("\n", "\r\n")}\u001a`],
    ["with mixed line ends", "Name,Price,Stock\rCafé mug,12.50,5\r\nTent,1234.50,1200\n"],
    [
      "with other headers in another order",
      " QTY ,price (usd),Product_Name\n5,12.5,Café mug\n1200,1234.5,Tent",
    ],
    ["with a title and empty rows", `Prices, spring\n\n,,\n${CLEAN.replace("Tent", ",,\n\nTent")}\n\n`],
    ["with signs and spaces", 'Name, Price, Stock\nCafé mug , $12.50, 5.0\nTent, "$1,234.50", "1,200"'],
    ["with a delimiter after each row", "Name,Price,Stock\nCafé mug,12.50,5,\nTent,1234.50,1200,"],
    ["with exponents", "Name,Price,Stock\nCafé mug,1.25E+01,5\nTent,1.2345E+03,1.2E+03"],
    ["with a total", `${CLEAN}Total,1247.00,1205`],
    ["joined to another", CLEAN.replace("Tent", "Name,Price,Stock\nTent")],
  ])("%s", async (_, content) => {
    expect(await readBriefly(content)).toEqual(PRODUCTS);
  });
});

describe("a file is refused with its row, column and cause", () => {
  test.each<[string | Uint8Array, string]>([
    ["Name,Price\nMug,1.234", 'Row 2, column "Price": Cannot read "1.234". This could mean 1234 or 1.234.'],
    ["Name;Price\nA;1.250\nB;2,50\nC;2.50", 'Row 2, column "Price": Cannot read "1.250". This could mean'],
    [
      "Name,Price,Stock\nMug,5,1.000",
      'Row 2, column "Stock": Cannot read "1.000". Write it with no separator.',
    ],
    ["Name,Price,Stock\nMug,5,2.5", 'Row 2, column "Stock": Cannot read "2.5". Stock is a whole number'],
    ["Title\n\nName,Price\n\nMug,", 'Row 5, column "Price": This row has no price.'],
    ["Name,Price\n,5", 'Row 2, column "Name": This row has no name.'],
    ["Name,Price\nMug,-5", "An amount cannot be negative."],
    ["Name,Price\nMug,€5", "Amounts here are in USD."],
    ["Name,Price (EUR)\nMug,5", 'Row 1, column "Price (EUR)": Prices here are in USD, not "EUR".'],
    ["Name,Price,Currency\nMug,5,JPY", 'Row 2, column "Currency": Cannot read "JPY".'],
    ["Name,Price,Published\nMug,5,maybe", 'Row 2, column "Published": Cannot read "maybe". Write yes or no.'],
    ["Name,Price,SKU\nMug,5,4.00638E+12", "A spreadsheet has replaced this value."],
    ["Name,Price,price\nMug,5,6", "Two columns have this header."],
    ["Name,Price\nMug,12,50", "Row 2: This row has more cells than the header."],
    ["Name,Price,Stock\nMug,12,50,\nCup,3,", "Row 2: This row has more cells than the header."],
    ["Name,Price\nMug,5\nMug,6", 'Row 3: Row 2 already has "Mug".'],
    ["Handle,Name,Variant,Price\na,Mug,S,5\na,Cup,L,6", 'Row 3: Row 2 gives "a" another name.'],
    ['Name,Price\nCup,4\n"Mug,5\nTent,6', "Row 3: A quote"],
    ['Name,Price\n"Mug,5\n12"x Tent,6', "Row 2: A quote"],
    [`Name,Price\n${"x".repeat(256)},5`, 'Row 2, column "Name": Use at most 255 characters.'],
    ["Name,Price\nM\0ug,5", 'Row 2, column "Name": Remove the unreadable character.'],
    ["Name,Price,Image\nMug,5,m\0ug.jpg", 'Row 2, column "Image": Remove the unreadable character.'],
    [
      `Name,Size,Price\n${Array.from({ length: 251 }, (_, at) => `Mug,${at},5`).join("\n")}`,
      "Row 252: A product has at most 250 variants.",
    ],
    [Buffer.from("Name,Price\n\xca\xf0\xf3\xe6\xea\xe0,5", "latin1"), "Line 2 is not UTF-8"],
    [Buffer.from("Name,Price\nCaf\x8e,5", "latin1"), "name its encoding"],
    [Buffer.from("d0cf11e0a1b11ae1", "hex"), "an old .xls workbook"],
    ["Colour,Weight\nRed,5", 'needs the columns "Name" and "Price"'],
    ["", "The file is empty."],
  ])("case %#", async (content, message) => {
    await expect(readSheet(content)).rejects.toThrow(message);
  });
});

test("lists several bad rows at once", async () => {
  const refusal = await readSheet("Name,Price\nA,x\nB,5\nC,y").catch((error) => error);
  expect(refusal.details.problems).toMatchObject([{ row: 2 }, { row: 4 }]);
});

test("the other prices, or the seller, settle 1.250", async () => {
  const priceOfFirst = async (...file: Parameters<typeof readSheet>) => (await readBriefly(...file))[0]![1];
  expect(await priceOfFirst("Name;Price\nTent;1.250\nMug;9,90")).toBe(125000);
  expect(await priceOfFirst("Name;Price\nPeg;1.250\nMug;9.90")).toBe(125);
  expect(await priceOfFirst("Name;Price\nTent;1.250", { decimal: "," })).toBe(125000);
  expect(await priceOfFirst('Name,Price\nTent,"¥1,200"', { currency: "JPY" })).toBe(1200);
});

test("reads a named encoding, and says when it had to assume one", async () => {
  const cyrillic = Buffer.from("Name,Price\n\xca\xf0\xf3\xe6\xea\xe0,5", "latin1");
  expect(await readSheet(cyrillic, { encoding: "windows-1251" })).toMatchObject({
    products: [{ name: "Кружка" }],
    notes: [],
  });
  expect((await readSheet(Buffer.from(CLEAN, "latin1"))).notes).toEqual([
    expect.stringContaining("Windows-1252"),
  ]);
});

test("reads a character that lies across two chunks of a long file", async () => {
  const names = Array.from({ length: 3000 }, (_, at) => `${"茶".repeat(60)} ${at}`);
  const { products } = await readSheet(`Name,Price\n${names.map((name) => `${name},5`).join("\n")}`);
  expect(products.map((product) => product.name)).toEqual(names);
});

test("reads TRUE, yes and 1 alike, and an inch mark as text", async () => {
  const { products } = await readSheet(
    'Name,Price,Published\n12" record,5,TRUE\nB,5,yes\nC,5,1\nD,5,No\nE,5,0',
  );
  expect(products[0]!.name).toBe('12" record');
  expect(products.map((product) => product.status)).toEqual([
    "published",
    "published",
    "published",
    "draft",
    "draft",
  ]);
});

test("makes variants of rows that share a name, and names the columns that it did not read", async () => {
  const { products, notes } = await readSheet(
    "Name,Colour,Size,Price,Stok\nTee,Red,S,5,1\nMug,,,3,1\nTee,Red,L,6,1",
  );
  expect(products.map(({ variants }) => variants.map(({ name }) => name))).toEqual([
    ["Red / S", "Red / L"],
    [""],
  ]);
  expect(notes).toEqual(['These columns were not read: "Stok".']);
});
