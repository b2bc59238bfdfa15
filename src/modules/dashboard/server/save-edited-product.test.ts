import { describe, expect, test } from "bun:test";
import { attempt } from "@/lib/action-result";
import { db } from "@/lib/db/client";
import { requireEditableProduct } from "@/modules/products/server/read-editable";
import { makeProduct, makeShop } from "@/testing/catalogue";
import { setUpMarketplace } from "@/testing/marketplace";
import { buy, stockOf } from "@/testing/orders";
import { makePayableShop } from "@/testing/payments";
import {
  fieldsAfterSave,
  fieldsOfProduct,
  NEW_PRODUCT_FIELDS,
  type ProductFields,
  type VariantFields,
} from "../product-fields";
import { saveEditedProduct, startDraft } from "./save-edited-product";

function typed(...variants: Partial<VariantFields>[]): ProductFields {
  const rows = variants.map((variant, index) => ({
    key: `row-${index}`,
    name: "",
    sku: "",
    price: "5",
    stock: "",
    ...variant,
  }));
  return { ...NEW_PRODUCT_FIELDS, name: "Mug", kind: "physical", variants: rows };
}

function withStock(fields: ProductFields, stock: string): ProductFields {
  return { ...fields, variants: [{ ...fields.variants[0]!, stock }] };
}

describe("in dollars", () => {
  setUpMarketplace();

  test.each([
    ["12,50", 1250],
    ["$1,234.50", 123450],
    ["1.234,50", 123450],
    [" 0 ", 0],
  ])("the price %p is %p cents", async (price, cents) => {
    const product = await saveEditedProduct(await makeShop(), typed({ price }));
    expect(product.variants[0]!.price).toBe(cents);
  });

  test.each([
    [typed({ price: "1,234" }), "variants.0.price", "could mean 1234 or 1.234"],
    [typed({ price: "" }), "variants.0.price", "Enter an amount"],
    [typed({ price: "€5" }), "variants.0.price", "in USD"],
    [typed({ stock: "1.5" }), "variants.0.stock", "whole number"],
    [typed({ stock: "2000000000" }), "variants.0.stock", "at most 1,000,000,000"],
    [typed({ name: "S" }, { name: "S" }), "variants.1.name", "Two variants"],
    [typed({ name: "S" }, {}), "variants.1.name", "Give each variant a name"],
    [typed(...Array.from({ length: 251 }, (_, size) => ({ name: `${size}` }))), "variants", "at most 250"],
    [{ ...typed({}), description: "x".repeat(102_401) }, "description", "at most 100 KB"],
  ])("mistake %# is refused at its field", async (fields, field, cause) => {
    const shop = await makeShop();
    expect(await attempt(() => saveEditedProduct(shop, fields))).toMatchObject({
      fields: { [field]: expect.stringContaining(cause) },
    });
  });

  test("saving an open editor again and again undoes no sale", async () => {
    const shop = await makePayableShop();
    const product = await saveEditedProduct(shop, { ...typed({ stock: "5" }), status: "published" });
    let form = fieldsOfProduct(product);
    async function save(sent: ProductFields, typedMeanwhile = sent) {
      form = fieldsAfterSave(
        typedMeanwhile,
        sent,
        await saveEditedProduct(shop, { ...sent, id: product.id }),
      );
      return (await stockOf(product)).stock;
    }

    await buy([product]);
    expect(await save(form)).toBe(4);
    expect(form.variants[0]!.stock).toBe("4");

    await buy([product]);
    expect(await save(withStock(form, "14"))).toBe(13);
    expect(await save(form)).toBe(13);

    await buy([product]);
    expect(await save(withStock(form, "15"), withStock(form, "20"))).toBe(14);
    expect(await save(form)).toBe(19);
  });

  test("the draft that an upload started becomes the product", async () => {
    const shop = await makeShop();
    const id = await startDraft(shop, "");
    const product = await saveEditedProduct(shop, {
      ...typed({ name: "S" }, { name: "M" }),
      tags: "Tea, ,tea",
      id,
    });

    expect(product).toMatchObject({
      id,
      name: "Mug",
      status: "draft",
      tags: ["tea"],
      variants: [{ name: "S" }, { name: "M" }],
    });
  });

  test("saving keeps a tag that holds a comma, as an import can make", async () => {
    const shop = await makeShop();
    const tags = ["1,000 pieces", "jigsaw"];
    const { id } = await makeProduct(shop, { tags });
    const form = fieldsOfProduct(await requireEditableProduct(db(), shop.id, id));

    expect((await saveEditedProduct(shop, { ...form, id })).tags).toEqual(tags);
  });

  test("an editor can still save after a variant was removed elsewhere", async () => {
    const shop = await makeShop();
    const product = await saveEditedProduct(shop, typed({ name: "S" }, { name: "M" }));
    const form = { ...fieldsOfProduct(product), id: product.id };
    await saveEditedProduct(shop, { ...form, variants: form.variants.slice(0, 1) });

    expect((await saveEditedProduct(shop, form)).variants.map(({ name }) => name)).toEqual(["S", "M"]);
  });
});

describe("in yen", () => {
  setUpMarketplace({ FUNROAD_CURRENCY: "JPY" });

  test("¥1,200 is 1200, and goes back into the editor as that", async () => {
    const product = await saveEditedProduct(await makeShop(), typed({ price: "¥1,200" }));
    expect([product.variants[0]!.price, fieldsOfProduct(product).variants[0]!.price]).toEqual([1200, "1200"]);
  });
});
