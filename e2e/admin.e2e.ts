import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type APIRequestContext, expect } from "@playwright/test";
import { sql } from "drizzle-orm";
import { PROJECT_ROOT } from "@/cli/paths";
import { db } from "@/lib/db/client";
import { newId } from "@/lib/ids";
import { jobQueue } from "@/lib/jobs/queue";
import { updateAccount } from "@/modules/auth/server/accounts";
import { findProduct } from "@/modules/products/server/read-products";
import { listAllReviews } from "@/modules/reviews/server/read-reviews";
import { saveReview } from "@/modules/reviews/server/save-review";
import { makeProduct, makeUser } from "@/testing/catalogue";
import { buy } from "@/testing/orders";
import { makePayableShop } from "@/testing/payments";
import { beSomebody } from "./support/accounts";
import { expectAccessible } from "./support/checks";
import { openSharedData } from "./support/shop-data";
import { funroad, test } from "./support/test";

openSharedData();

/** A shop with a sale and a review, and a job that has failed for good in a queue that no worker serves. */
async function arrange() {
  const name = `Item ${newId()}`;
  const [shop, viewer] = [await makePayableShop(), await makeUser()];
  const product = await makeProduct(shop, { name });
  await buy([product], { viewer });
  await saveReview(viewer, product.id, { rating: 1, text: `Review of ${name}` });
  const review = (await listAllReviews({ productId: product.id })).items[0]!;

  const queue = `test-${newId()}`;
  await jobQueue().createQueue(queue, { retryLimit: 0 });
  const jobId = (await jobQueue().send(queue))!;
  await jobQueue().fetch(queue);
  await jobQueue().fail(queue, jobId, { message: "The printer is on fire" });

  async function state() {
    const { rows } = await db().execute(sql`select
      (select suspended_at is not null from tenants where id = ${shop.id}) as suspended,
      (select hidden_at is not null from products where id = ${product.id}) as "productHidden",
      (select hidden_at is not null from reviews where id = ${review.id}) as "reviewHidden",
      (select state <> 'failed' from pgboss.job where id = ${jobId}) as retried`);
    return Object.values(rows[0]!);
  }
  return { shop, viewer, product, review, queue, jobId, state };
}

function builtActions() {
  const manifest: { node: Record<string, { filename: string; exportedName: string }> } = JSON.parse(
    readFileSync(join(PROJECT_ROOT, ".next/server/server-reference-manifest.json"), "utf8"),
  );
  const ours = Object.entries(manifest.node).filter(([, { filename }]) => filename.includes("admin/"));
  return new Map(ours.map(([id, { exportedName }]) => [exportedName, id]));
}

test("every page and action is for operators alone", async ({ page, request }) => {
  const { shop, viewer, product, review, queue, jobId, state } = await arrange();
  // What each page shows an operator, and where it is and what it takes for each action.
  const pages: Record<string, string> = {
    "/admin": "Fees earned",
    [`/admin/shops?q=${shop.slug}`]: shop.name,
    [`/admin/orders?q=${viewer.email}`]: shop.slug,
    [`/admin/products?q=${product.id}`]: product.name,
    [`/admin/reviews?q=${product.id}`]: review.text,
    [`/admin/jobs?q=${queue}`]: "The printer is on fire",
  };
  const actions: Record<string, [string, ...unknown[]]> = {
    suspendShopAction: ["/admin/shops", shop.slug, true],
    hideProductAction: ["/admin/products", product.id, true],
    hideReviewAction: ["/admin/reviews", review.id, true],
    retryJobAction: ["/admin/jobs", queue, jobId],
    retryAllJobsAction: ["/admin/jobs"],
  };

  const files = globSync("**/admin/**/{page.tsx,route.ts}", { cwd: join(PROJECT_ROOT, "src/app") });
  const routes = files.map((file) => file.replace(/^.*?admin/, "/admin").replace(/\/[^/]+$/, ""));
  const ids = builtActions();
  expect(
    Object.keys(pages)
      .map((path) => path.split("?")[0])
      .sort(),
  ).toEqual(routes.sort());
  expect(Object.keys(actions).sort()).toEqual([...ids.keys()].sort());

  async function tryEverything(client: APIRequestContext, status: number, answer: string) {
    for (const [path, secret] of Object.entries(pages)) {
      const response = await client.get(path, { maxRedirects: 0 });
      expect([path, response.status(), (await response.text()).includes(secret)]).toEqual([
        path,
        status,
        status === 200,
      ]);
    }
    for (const [name, [path, ...values]] of Object.entries(actions)) {
      const response = await client.post(path, {
        headers: { "next-action": ids.get(name)! },
        data: JSON.stringify(values),
      });
      expect(await response.text(), name).toContain(answer);
    }
  }

  const account = await beSomebody(page);
  await tryEverything(request, 307, "operators_only");
  await tryEverything(page.request, 404, "operators_only");
  expect(await state()).toEqual([false, false, false, false]);

  expect(await funroad("admin", account.email.toUpperCase())).toMatchObject({ code: 0 });
  await tryEverything(page.request, 200, '"ok":true');
  expect(await state()).toEqual([true, true, true, true]);
});

test("an operator hides a review and a product, suspends a shop and retries a job", async ({ page }) => {
  const { shop, viewer, product, review, queue, state } = await arrange();
  await updateAccount((await beSomebody(page)).id, { isOperator: true });
  const productPage = () => page.request.get(`/tenants/${shop.slug}/products/${product.id}`);
  const button = (name: RegExp) => page.getByRole("main").getByRole("button", { name });
  expect(await (await productPage()).text()).toContain(review.text);

  async function find(tab: string, text: string) {
    await page.getByRole("navigation", { name: "Operator's pages" }).getByRole("link", { name: tab }).click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(tab);
    await page.getByRole("main").getByRole("searchbox").fill(text);
    await page.keyboard.press("Enter");
    await page.waitForURL(/q=/);
    await expectAccessible(page);
  }

  await page.goto("/admin");
  await expectAccessible(page);
  await find("Failed jobs", queue);
  await button(/^Retry now/).click();
  await expect(page.getByText("The job runs in a moment.")).toBeVisible();
  expect((await state())[3]).toBe(true);

  await find("Orders", viewer.email);
  await expect(page.getByText(`${shop.slug} $10.00, fee $1.00`)).toBeVisible();

  await find("Reviews", review.text);
  await button(/^Hide/).click();
  await expect(button(/^Show/)).toBeVisible();
  expect(await (await productPage()).text()).not.toContain(review.text);

  await find("Products", product.name);
  await button(/^Hide/).click();
  await expect(page.getByText(`${product.name} is hidden.`)).toBeVisible();
  expect((await productPage()).status()).toBe(404);
  await button(/^Show/).click();
  await expect.poll(() => findProduct(product.id)).toBeDefined();

  await find("Shops", shop.slug);
  await button(/^Suspend/).click();
  await expect(button(/^Reinstate/)).toBeVisible();
  expect((await productPage()).status()).toBe(404);
  await button(/^Reinstate/).click();
  await expect(button(/^Suspend/)).toBeVisible();
  expect((await productPage()).status()).toBe(200);
});
