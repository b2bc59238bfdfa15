import { expect, test } from "bun:test";
import { readBriefly, readSheet, workbook } from "@/testing/sheets";

const text = (at: string, words: string) => `<c r="${at}" t="inlineStr"><is><t>${words}</t></is></c>`;
const number = (at: string, value: string, style = 0) => `<c r="${at}" s="${style}"><v>${value}</v></c>`;

const HEADER = `<row r="3">${text("A3", "Name")}${text("C3", "Price")}${text("D3", "SKU")}${text("E3", "Published")}</row>`;
const STYLES = `<numFmts><numFmt numFmtId="164" formatCode="[Red]#,##0.00\\ &quot;USD&quot;"/><numFmt numFmtId="165" formatCode="00000"/></numFmts>
  <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="16"/></cellXfs>`;

const withRow = (cells: string) =>
  workbook({ sheets: { Products: `${HEADER}<row r="7">${cells}</row>` }, styles: STYLES });

test("reads cells as a spreadsheet shows them", async () => {
  const cells = `<c r="A4" t="s"><v>0</v></c><c r="C4" s="1"><f>B4*2</f><v>19.989999999999998</v></c>
    ${number("D4", "42", 2)}<c r="E4" t="b"><v>0</v></c>`;
  const file = workbook({
    sheets: { Products: `${HEADER}<row r="4">${cells}</row>` },
    sharedStrings: "<si><r><t>Salt &amp; </t></r><r><t>pepper</t></r><rPh><t>ソルト</t></rPh></si>",
    styles: STYLES,
  });
  expect((await readSheet(file)).products).toMatchObject([
    { name: "Salt & pepper", status: "draft", variants: [{ price: 1999, sku: "00042" }] },
  ]);
});

test("reads the first sheet of products, and names the others", async () => {
  const sheet = (name: string) => `${HEADER}<row r="4">${text("A4", name)}${number("C4", "5")}</row>`;
  const file = workbook({
    sheets: { Notes: `<row>${text("A1", "Hello")}</row>`, Spring: sheet("Mug"), Autumn: sheet("Cup") },
  });
  expect(await readBriefly(file)).toEqual([["Mug", 500, undefined]]);
  expect((await readSheet(file)).notes).toEqual([expect.stringContaining('"Autumn"')]);
});

test("refuses a price that the spreadsheet took for a date", async () => {
  const file = withRow(text("A7", "Mug") + number("C7", "46154", 3));
  await expect(readSheet(file)).rejects.toThrow('Row 7, column "Price": Cannot read "2026-05-12');
});

test("never takes the number 1.234 for a thousand", async () => {
  const file = withRow(text("A7", "Mug") + number("C7", "1.234"));
  await expect(readSheet(file, { decimal: "," })).rejects.toThrow("at most two decimals");
});

test("refuses a damaged workbook", async () => {
  const whole = withRow(text("A7", "Mug") + number("C7", "5"));
  for (const file of [
    whole.slice(0, whole.length / 2),
    withRow(number("ZZZZZZ7", "5")),
    withRow("<a>".repeat(100)),
  ]) {
    await expect(readSheet(file)).rejects.toThrow("not a readable .xlsx workbook");
  }
});
