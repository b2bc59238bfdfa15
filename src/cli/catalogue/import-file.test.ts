import { afterAll, expect, test } from "bun:test";
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@/testing/folders";
import { runFunroad } from "@/testing/server";

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

function importFile(content: string, ...options: string[]) {
  writeFileSync(join(folder, "shop.csv"), content);
  return runFunroad(["import", "shop.csv", ...options], {}, folder);
}

test("a dry run prints the products, reports skipped rows apart, and makes no database", async () => {
  const file = "Type;Name;SKU;Regular price\nsimple;Tent;T1;1.250\nexternal;Away;;5";

  const { stdout, stderr, code } = await importFile(file, "--dry-run", "--json", "--decimal", "comma");

  expect(JSON.parse(stdout)).toEqual({
    products: [
      {
        handle: "T1",
        name: "Tent",
        kind: "physical",
        published: true,
        variants: [{ name: "Default", sku: "T1", price: 125000, stock: null }],
      },
    ],
  });
  expect(stderr).toBe("Skipped. Row 3: An external product is sold on another site.\n");
  expect(code).toBe(0);
  expect(readdirSync(folder)).toEqual(["shop.csv"]);
});

test("a bad file fails with one line", async () => {
  expect(await importFile("Name,Price\nMug,", "--shop", "any")).toEqual({
    stdout: "",
    stderr: 'funroad: Row 2, column "Price": This row has no price. Write 0 for a free product.\n',
    code: 1,
  });
});

test("a long output arrives whole through a pipe", async () => {
  const rows = Array.from({ length: 5000 }, (_, at) => `${"Long name ".repeat(20)}${at},5`);
  const { stdout } = await importFile(`Name,Price\n${rows.join("\n")}`, "--dry-run", "--json");
  expect(JSON.parse(stdout).products).toHaveLength(5000);
});
