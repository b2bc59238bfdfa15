import { expect } from "@playwright/test";
import { db } from "@/lib/db/client";
import { noteSave } from "@/modules/dashboard/server/last-saves";
import { setLogo } from "@/modules/dashboard/server/logo";
import { requestDomain } from "@/modules/tenants/server/domains";
import { signedInHeaders } from "@/testing/accounts";
import { makeSellerShop, type SellerIds, svgWith } from "./support/seller-shop";
import { discoverSellerSurface, sellerActions, sourceOf } from "./support/seller-surface";
import { SAVE_ID, SELLER_TABLE } from "./support/seller-table";
import { makeBuyer, openSharedData } from "./support/shop-data";
import { sharedServer, test } from "./support/test";

openSharedData();

const NAMES = Object.keys(SELLER_TABLE);

function requestOf(name: string, ids: SellerIds, actions: ReturnType<typeof sellerActions>) {
  const [kind, target] = name.split(" ");
  const { id = "productId", send } = SELLER_TABLE[name]!;
  const action = actions.find((each) => kind === "action" && each.name === target);
  const path = (action?.page ?? target!)
    .replace(/\[slug\]|:slug/, ids.slug)
    .replace(/\[id\]|:id/, action ? "any" : ids[id])
    .replace(":fileId", ids.fileId)
    .replace(/\/files$/, "/files?name=a.txt");

  const data = send?.(ids);
  const type = action
    ? "text/plain"
    : typeof data === "string"
      ? "application/octet-stream"
      : "application/json";
  return {
    path,
    method: action ? "POST" : kind === "page" ? "GET" : kind,
    body: typeof data === "string" ? data : JSON.stringify(data),
    headers: {
      ...(data !== undefined && { "content-type": type }),
      ...(action && { "next-action": action.id }),
    },
  };
}

async function ask({ path, ...request }: ReturnType<typeof requestOf>, credentials: Record<string, string>) {
  const { url } = sharedServer();
  const headers = { ...request.headers, ...credentials, origin: url };
  const response = await fetch(url + path, { ...request, headers, redirect: "manual" });
  const text = await response.text();
  const failure = /"ok":false,"code":"(\w+)"/.exec(text)?.[1];

  let outcome = `${response.status} ${text.slice(0, 300)}`;
  if ("next-action" in request.headers) outcome = text.includes('"ok":true') ? "done" : (failure ?? outcome);
  else if (response.status === 401 || response.headers.get("location")?.startsWith("/sign-in"))
    outcome = "signed_out";
  else if (response.status === 404) outcome = "not_found";
  else if (response.status < 400) outcome = "done";
  return { outcome, text: text.toLowerCase() };
}

/** All of a shop's rows, less the two columns that a job updates after a sale. */
async function snapshot(tenantId: string) {
  const own = (table: string) => `${table} x where tenant_id = $1`;
  const under = (table: string, column: string, parent: string) =>
    `${table} x where ${column} in (select id from ${parent} where tenant_id = $1)`;
  const sources = [
    "tenants x where id = $1",
    ...["products", "sales", "discount_codes", "api_keys", "reviews", "shop_domains"].map(own),
    ...["variants", "product_images", "product_files"].map((table) => under(table, "product_id", "products")),
    under("refunds", "sale_id", "sales"),
  ];
  const selects = sources.map(
    (source) => `select to_jsonb(x) - 'units_sold' - 'ranked' as row from ${source}`,
  );
  return (await db().$client.query(`${selects.join(" union all ")} order by 1`, [tenantId])).rows;
}

test("the table holds every seller page, route and server action", async () => {
  expect((await discoverSellerSurface()).toSorted()).toEqual(NAMES.toSorted());

  // A browser can ask for a page without its layout, so the layout's check is not enough.
  for (const name of NAMES.filter((name) => name.startsWith("page /dashboard/[slug]"))) {
    expect(sourceOf(`src/app${name.slice("page ".length)}/page.tsx`), name).toContain("await requireShop(");
  }
});

test("a guest who opens a seller's page is led back to it after signing in", async () => {
  for (const name of NAMES.filter((name) => name.startsWith("page /dashboard/[slug]"))) {
    const path = name.slice("page ".length).replace("[slug]", "a-shop").replace("[id]", "an-id");
    const response = await fetch(sharedServer().url + path, { redirect: "manual" });
    expect.soft(response.headers.get("location")).toBe(`/sign-in?next=${encodeURIComponent(path)}`);
  }
});

test("a guest, a buyer and another shop's owner can read and change nothing of a shop", async () => {
  const [seller, rival] = await Promise.all([makeSellerShop(), makeSellerShop()]);
  await requestDomain(seller.shop.id, { hostname: `${seller.secret}.example.com` });
  await noteSave(db(), seller.ids.productId, SAVE_ID);
  await setLogo(seller.shop, Buffer.from(svgWith()));
  const credentialsOf = async ({ owner, key }: typeof seller) => ({
    ...(await signedInHeaders(owner)),
    authorization: `Bearer ${key}`,
  });
  const askers = {
    guest: {},
    buyer: await signedInHeaders(await makeBuyer("A buyer", [seller.product])),
    rival: await credentialsOf(rival),
  };
  const actions = sellerActions();
  const before = await snapshot(seller.shop.id);

  async function tryAs(asker: keyof typeof askers, name: string, ids: SellerIds, expected?: string) {
    const { outcome, text } = await ask(requestOf(name, ids, actions), askers[asker]);
    if (expected) expect.soft(outcome, `${name} as a ${asker}`).toBe(expected);
    expect.soft(text.includes(seller.secret), `${name} tells a ${asker} a secret`).toBe(false);
  }

  for (const name of NAMES) {
    const { forAnyAccount } = SELLER_TABLE[name]!;
    const takesKey = name.includes("/api/v1/");
    const { slug, ...records } = seller.ids;
    const request = JSON.stringify(requestOf(name, seller.ids, actions));
    const namesRecord = Object.values(records).some((id) => request.includes(id));

    await tryAs("guest", name, seller.ids, "signed_out");
    await tryAs("buyer", name, seller.ids, forAnyAccount ? "done" : takesKey ? "signed_out" : "not_found");
    await tryAs(
      "rival",
      name,
      seller.ids,
      forAnyAccount || (takesKey && !namesRecord) ? "done" : "not_found",
    );
    if (request.includes(SAVE_ID)) await tryAs("rival", name, rival.ids, "done");
    if (!namesRecord) continue;

    // Through the rival's own shop, and then through the rival's own product.
    await tryAs("rival", name, { ...records, slug: rival.ids.slug }, "not_found");
    await tryAs("rival", name, { ...records, slug: rival.ids.slug, productId: rival.ids.productId });
  }
  expect(await snapshot(seller.shop.id)).toEqual(before);

  // The same requests work for the owner, so none was refused for being malformed.
  const owner = await credentialsOf(seller);
  const seen = [];
  for (const name of NAMES) {
    const { outcome, text } = await ask(requestOf(name, seller.ids, actions), owner);
    const { ownerGets } = SELLER_TABLE[name]!;
    if (ownerGets) expect.soft(text, name).toContain(ownerGets.toLowerCase());
    else expect.soft(outcome, `${name} as the owner`).toBe("done");
    seen.push(text);
  }
  expect(seen.some((text) => text.includes(seller.secret))).toBe(true);
  expect(await snapshot(seller.shop.id)).not.toEqual(before);
});
