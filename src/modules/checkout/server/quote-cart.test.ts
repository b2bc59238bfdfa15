import { describe, expect, test } from "bun:test";
import { transaction } from "@/lib/db/transaction";
import { newId } from "@/lib/ids";
import { CLIENT_ADDRESS_HEADER } from "@/lib/rate-limit/rate-limit";
import { createDiscountCode, endDiscountCode, listDiscountCodes } from "@/modules/discounts/server/codes";
import { saveProduct } from "@/modules/products/server/save-products";
import { makeProduct, makeShop, makeUser } from "@/testing/catalogue";
import { callApi, setUpMarketplace } from "@/testing/marketplace";
import { buy, catchUp, checkOut, expectCleanAudit, linesOf, makeOffer } from "@/testing/orders";
import { sandbox } from "@/testing/payments";
import { payableLines } from "../quote";
import { quoteCart } from "./quote-cart";

setUpMarketplace({ FUNROAD_RATE_LIMITS: "on" });

function quote(wanted: Parameters<typeof linesOf>[0], ...discountCodes: string[]) {
  return quoteCart({ lines: linesOf(wanted), discountCodes });
}

describe("lines", () => {
  test("marks each that cannot be bought with its reason, and the rest can be paid", async () => {
    const viewer = await makeUser();
    const { shop, product: good } = await makeOffer({ price: 700 });
    const make = (draft = {}) => makeProduct(shop, draft);
    const [owned, archived, withdrawn] = [await make(), await make(), await make({ name: "Was on sale" })];
    await buy([owned], { viewer });
    await transaction((tx) => saveProduct(tx, shop, { id: archived.id, status: "archived" }));
    await transaction((tx) => saveProduct(tx, shop, { id: withdrawn.id, status: "draft" }));

    const expected = [
      [good, undefined],
      [{ id: "never-existed" }, "deleted"],
      [archived, "deleted"],
      [{ productId: good.id, variantId: owned.variants[0]!.id, quantity: 1 }, "deleted"],
      [withdrawn, "unpublished"],
      [owned, "already_owned"],
      [await make({ stock: 0 }), "sold_out"],
      [{ productId: (await make({ kind: "physical", stock: 2 })).id, quantity: 3 }, "too_few_left"],
      [
        await make({
          variants: [
            { name: "S", price: 1 },
            { name: "M", price: 2 },
          ],
        }),
        "variant_required",
      ],
      [await makeProduct(await makeShop({ payoutsReady: false })), "shop_closed"],
      [await makeProduct(await makeShop({ suspendedAt: new Date() })), "shop_closed"],
    ] as const;
    const result = await quoteCart({ lines: linesOf(expected.map(([line]) => line)), viewer });

    const answer = (index: number) => result.lines.find((line) => line.requestIndexes.includes(index))!;
    expect(expected.map((_, index) => answer(index).problem?.code)).toEqual(expected.map(([, code]) => code));
    expect(answer(4).name).toBe("Was on sale");
    expect(result).toMatchObject({ total: 700, needsShipping: false });
    expect((await buy(payableLines(result), { viewer, expectedTotal: 700 })).total).toBe(700);
  });

  test("says nothing about a draft that was never on sale", async () => {
    const draft = await makeProduct(await makeShop(), { name: "Secret", status: "draft" });
    const result = await quote([draft]);
    expect(result).toMatchObject({ shops: [], problems: [{ code: "deleted" }] });
    expect(JSON.stringify(result)).not.toContain("Secret");
  });

  test("adds duplicates together, and sells a digital product once", async () => {
    const shop = await makeShop({ shippingRate: 300 });
    const [file, mug] = [await makeProduct(shop), await makeProduct(shop, { kind: "physical", stock: 3 })];
    const twoMugs = { productId: mug.id, variantId: mug.variants[0]!.id, quantity: 2 };

    expect(await quote([{ productId: file.id, quantity: 5 }, mug, file, twoMugs])).toMatchObject({
      total: 4300,
      lines: [
        { quantity: 1, requestIndexes: [0, 2] },
        { quantity: 3, requestIndexes: [1, 3] },
      ],
    });
    expect((await quote([twoMugs, twoMugs])).problems).toMatchObject([{ code: "too_few_left" }]);
    await expect(quote([{ ...twoMugs, quantity: 999 }, mug])).rejects.toThrow("at most 999");
  });

  test("ships to the countries that all shipping shops serve", async () => {
    const from = async (shippingCountries: string[] | null, kind: "physical" | "digital" = "physical") =>
      makeProduct(await makeShop({ shippingCountries }), { kind });
    const some = [
      await from(["DE", "FR"]),
      await from(null),
      await from(["FR", "US"]),
      await from(["JP"], "digital"),
    ];

    expect(await quote(some)).toMatchObject({ shippingCountries: ["FR"], problems: [] });
    expect((await quote([...some, await from(["US"])])).problems).toMatchObject([
      { code: "no_common_country" },
    ]);
  });
});

describe("discount codes", () => {
  test("take a percentage off their own shop's items only, in any letter case", async () => {
    const { shop, product } = await makeOffer({ kind: "physical", price: 335 }, { shippingRate: 400 });
    const other = await makeOffer();
    await createDiscountCode(shop.id, { code: " Spring ", percentOff: 10 });

    const order = await buy([{ productId: product.id, quantity: 3 }, other.product], {
      discountCodes: ["  sPRING\t"],
    });
    expect(order.sales).toMatchObject([
      { subtotal: 1005, discount: 101, shipping: 400, total: 1304, fee: 90, discountCode: "SPRING" },
      { discount: 0, total: 1000 },
    ]);
    expect((await quote([other.product], "spring")).problems).toMatchObject([{ code: "unknown_code" }]);
    await expectCleanAudit();
  });

  test("take an amount once off the chosen products, and never more than they cost", async () => {
    const shop = await makeShop();
    const [a, b, c] = await Promise.all([100, 200, 5000].map((price) => makeProduct(shop, { price })));
    await createDiscountCode(shop.id, { code: "ONE", amountOff: 100, productIds: [a!.id, b!.id] });
    await createDiscountCode(shop.id, { code: "TEN", amountOff: 1000, productIds: [a!.id, b!.id] });
    const discounts = async (...codes: string[]) =>
      (await quote([a!, b!, c!], ...codes)).lines.map((line) => line.discount);

    expect(await discounts("one")).toEqual([33, 67, 0]);
    expect(await discounts("one", "ten")).toEqual([100, 200, 0]);
    expect((await quote([c!], "one")).problems).toMatchObject([
      { code: "code_not_applicable", discountCode: "ONE" },
    ]);
  });

  test("hold only between their dates and until they are ended", async () => {
    const { shop, product } = await makeOffer();
    const [past, future] = [new Date(Date.now() - 3_600_000), new Date(Date.now() + 3_600_000)];
    await createDiscountCode(shop.id, { code: "LATE", percentOff: 5, endsAt: past });
    await createDiscountCode(shop.id, { code: "SOON", percentOff: 5, startsAt: future });
    const current = await createDiscountCode(shop.id, {
      code: "NOW",
      percentOff: 5,
      startsAt: past,
      endsAt: future,
    });

    expect(await quote([product], "late", "soon", "now")).toMatchObject({
      total: 950,
      problems: [{ code: "code_expired" }, { code: "unknown_code" }],
    });
    await endDiscountCode(shop.id, current.id);
    await expect(checkOut([product], { discountCodes: ["now"] })).rejects.toMatchObject({
      code: "invalid_discount",
    });
  });

  test("keep their limit under a race, and get a use back when a checkout ends unpaid", async () => {
    const { shop, product } = await makeOffer();
    await createDiscountCode(shop.id, { code: "TWO", percentOff: 50, maxUses: 2 });
    const use = (cartId = newId()) => checkOut([product], { discountCodes: ["two"], cartId });

    const results = await Promise.allSettled(Array.from({ length: 15 }, () => use()));
    const winners = results.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
    const refusals = results.flatMap((result) => (result.status === "rejected" ? [result.reason.code] : []));
    expect(refusals).toEqual(Array(13).fill("invalid_discount"));
    expect((await quote([product], "two")).problems).toMatchObject([{ code: "code_used_up" }]);
    expect((await use(winners[0]!.cartId!)).total).toBe(500);

    await sandbox().expireSession(winners[1]!.sessionId!);
    await catchUp();
    expect(await listDiscountCodes(shop.id)).toMatchObject([{ uses: 1 }]);
    await expectCleanAudit();
  });

  test("are refused when they make no sense or reach into another shop", async () => {
    const [shop, other] = [await makeShop(), await makeShop()];
    const { id } = await createDiscountCode(shop.id, { code: "TAKEN", percentOff: 5 });
    const refused = [
      [{ code: "taken", percentOff: 9 }, 409],
      [{ code: "A", percentOff: 101 }, 422],
      [{ code: "A", percentOff: 5, amountOff: 5 }, 422],
      [{ code: "A" }, 422],
      [{ code: "two words", percentOff: 5 }, 422],
      [{ code: "A", percentOff: 5, startsAt: new Date(2), endsAt: new Date(1) }, 422],
      [{ code: "A", percentOff: 5, productIds: [(await makeProduct(other)).id] }, 404],
    ] satisfies [Parameters<typeof createDiscountCode>[1], number][];
    for (const [draft, status] of refused)
      await expect(createDiscountCode(shop.id, draft)).rejects.toMatchObject({ status });
    await expect(endDiscountCode(other.id, id)).rejects.toMatchObject({ status: 404 });
  });
});

describe("rate limits", () => {
  const lines = [{ productId: "any", quantity: 1 }];
  const statusOf = async (path: string, json: object, address: string) =>
    (await callApi(`/api/v1/${path}`, { json, headers: { [CLIENT_ADDRESS_HEADER]: address } })).status;

  test("stop guesses at codes, but not that buyer's plain quotes or another buyer", async () => {
    const guesses = { lines, discountCodes: [..."abcdefghij"] };
    for (let round = 0; round < 10; round++) expect(await statusOf("quotes", guesses, "192.0.2.1")).toBe(200);
    expect(await statusOf("quotes", guesses, "192.0.2.1")).toBe(429);
    expect(await statusOf("quotes", { lines }, "192.0.2.1")).toBe(200);
    expect(await statusOf("quotes", guesses, "192.0.2.2")).toBe(200);
  });

  test("stop the 101st checkout", async () => {
    const tries = Array.from({ length: 101 }, () =>
      statusOf("checkouts", { lines, email: "a@example.com" }, "192.0.2.3"),
    );
    expect((await Promise.all(tries)).filter((status) => status === 429)).toHaveLength(1);
  });
});
