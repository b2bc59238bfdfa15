import { beforeAll, describe, expect, test } from "bun:test";
import { sql } from "drizzle-orm";
import { freePort } from "@/cli/free-port";
import { getConfig, setConfig } from "@/lib/config";
import { db } from "@/lib/db/client";
import { PAGE_SIZE } from "@/lib/db/paging";
import { transaction } from "@/lib/db/transaction";
import { jobQueue } from "@/lib/jobs/queue";
import { sendMail } from "@/lib/mail/send";
import { findAccount } from "@/modules/auth/server/accounts";
import { ledgerBalances } from "@/modules/orders/server/ledger";
import { refundSale } from "@/modules/orders/server/refund-sale";
import { listProducts } from "@/modules/products/server/list-products";
import { setProductHidden } from "@/modules/products/server/standing";
import { setReviewHidden } from "@/modules/reviews/server/hide-review";
import { saveReview } from "@/modules/reviews/server/save-review";
import { makeProduct, makeShop, makeUser } from "@/testing/catalogue";
import { runJobs, setUpMarketplace } from "@/testing/marketplace";
import { buy, catchUp, checkOut } from "@/testing/orders";
import { makePayableShop, sandbox } from "@/testing/payments";
import { smtpUrl, startSmtpServer } from "@/testing/smtp";
import { readEarnings } from "./earnings";
import { countFailedJobs, listFailedJobs, retryAllJobs, retryJob } from "./failed-jobs";
import { appointOperator, dismissOperator } from "./operators";
import { listAllOrders } from "./orders";
import { listModeratedProducts } from "./products";
import { listModeratedReviews } from "./reviews";
import { listShops, setShopSuspended } from "./shops";

const idsOf = async (page: Promise<{ items: { id: string }[] }>) => (await page).items.map((item) => item.id);

describe("the operator's lists", () => {
  setUpMarketplace();

  test("earnings are the ledger's, after refunds, and orders are found by address, ID and status", async () => {
    const shop = await makePayableShop();
    const product = await makeProduct(shop, { price: 2000 });
    const paid = await buy([product], { email: "ada@example.com" });
    const unpaid = await checkOut([product], { email: "bob@example.com" });
    await refundSale(shop.id, paid.sales[0]!.id, { amount: 500 });
    await runJobs();

    expect(await readEarnings()).toMatchObject({
      fees: 150,
      months: [{ sales: 1, taken: 1500, refunded: 500, fees: 150, paidOut: 1350 }],
    });
    for (const q of ["ADA@", paid.id, paid.chargeId!])
      expect(await idsOf(listAllOrders({ q }))).toEqual([paid.id]);
    expect(await idsOf(listAllOrders({ show: "pending" }))).toEqual([unpaid.id]);
    expect(await idsOf(listAllOrders({ q: "%" }))).toEqual([]);
    expect(JSON.stringify(await listAllOrders({}))).not.toContain(paid.token);
  });

  test("the totals equal the ledger's balances while a dispute takes more than was left, and once it is won", async () => {
    const shop = await makePayableShop();
    const { sales, chargeId } = await buy([await makeProduct(shop)]);
    await refundSale(shop.id, sales[0]!.id, { amount: 300 });
    const dispute = await sandbox().openDispute(chargeId!, 1000);

    for (const losses of [300, 0]) {
      await catchUp();
      await buy([await makeProduct(shop)]);
      const { buyer, fees, owed, paid_out } = await ledgerBalances();
      expect(await readEarnings()).toMatchObject({
        taken: losses - buyer,
        fees,
        owed,
        paidOut: paid_out,
        losses,
      });
      if (losses) await sandbox().closeDispute(dispute.id, "won");
    }
  });

  test("shops page without repeats and are found by their owner's address", async () => {
    const { id: ownerId } = await makeUser({ email: "mogul@example.com" });
    const ids = [];
    for (let count = 0; count <= PAGE_SIZE; count++) ids.unshift((await makeShop({ ownerId })).id);
    const { nextCursor } = await listShops({ q: "Mogul" });
    expect([
      ...(await idsOf(listShops({ q: "Mogul" }))),
      ...(await idsOf(listShops({ q: "Mogul", cursor: nextCursor! }))),
    ]).toEqual(ids);
  });

  test("a suspended shop is not listed and cannot sell until it is reinstated", async () => {
    const shop = await makePayableShop();
    const product = await makeProduct(shop);
    await setShopSuspended(shop.slug, true);
    expect(await idsOf(listShops({ show: "suspended" }))).toEqual([shop.id]);
    expect(await idsOf(listProducts({}))).not.toContain(product.id);
    await expect(checkOut([product])).rejects.toMatchObject({ code: "unavailable" });

    await setShopSuspended(shop.slug, false);
    expect((await buy([product])).status).toBe("paid");
  });

  test("a product is found by words, and once hidden also by link, shop or filter", async () => {
    const shop = await makeShop();
    const { id } = await makeProduct(shop, { name: "Dubious tonic" });
    await makeProduct(shop, { name: "Honest tea" });
    expect(await idsOf(listModeratedProducts({ q: "tonic" }))).toEqual([id]);

    await transaction((tx) => setProductHidden(tx, id, true));
    const queries = [
      { q: `https://a.test/tenants/a/products/${id}?x` },
      { q: "bious", shop: shop.slug },
      { show: "hidden" },
      { q: "tonic" },
    ];
    for (const query of queries) expect(await idsOf(listModeratedProducts(query))).toEqual([id]);
    expect(await idsOf(listModeratedProducts({ shop: "no-such-shop" }))).toEqual([]);
  });

  test("a review is found by its words, its product and being hidden", async () => {
    const [shop, viewer] = [await makePayableShop(), await makeUser()];
    const [rude, kind] = [await makeProduct(shop), await makeProduct(shop)];
    await buy([rude, kind], { viewer });
    await saveReview(viewer, rude.id, { rating: 1, text: "Utter rubbish" });
    await saveReview(viewer, kind.id, { rating: 5, text: "Lovely" });

    const ids = await idsOf(listModeratedReviews({ q: "RUBBISH" }));
    expect(ids).toHaveLength(1);
    await setReviewHidden(ids[0]!, true);
    for (const query of [{ q: rude.id }, { show: "hidden" }])
      expect(await idsOf(listModeratedReviews(query))).toEqual(ids);
  });

  test("an account is appointed in any letter case, and in live mode only once verified", async () => {
    const { email } = await makeUser({ emailVerified: false });
    await expect(appointOperator("nobody@example.com")).rejects.toThrow("No account has the address");
    await appointOperator(email.toUpperCase());
    expect((await findAccount(email))?.isOperator).toBe(true);
    await dismissOperator(email);

    setConfig({ ...getConfig(), mode: "live" });
    await expect(appointOperator(email)).rejects.toMatchObject({ code: "unverified" });
    setConfig({ ...getConfig(), mode: "demo" });
    expect((await findAccount(email))?.isOperator).toBe(false);
  });
});

describe("failed jobs", () => {
  const port = freePort();
  setUpMarketplace({ SMTP_URL: smtpUrl(port) });

  beforeAll(async () => {
    const action = { label: "Open", url: "http://localhost/?token=private" };
    for (const to of ["given-up@example.com", "waiting@example.com"]) {
      await sendMail(db(), { to, subject: "Hello", heading: "Hello", paragraphs: [], action });
    }
    await db().execute(sql`
      update pgboss.job set retry_limit = case when data::text like '%given-up%' then 0 else 5 end, retry_delay = 3600`);
    await runJobs();
  });

  test("are listed with their reason and without a mail's link, and run at once when retried", async () => {
    const { items } = await listFailedJobs();
    const failure = { name: "send-mail", attempts: 1, error: expect.stringContaining("ECONNREFUSED") };
    expect(items).toMatchObject([
      { ...failure, subject: "waiting@example.com: Hello", nextAttempt: expect.any(String) },
      { ...failure, subject: "given-up@example.com: Hello", nextAttempt: null },
    ]);
    expect(JSON.stringify(items)).not.toContain("private");
    expect((await listFailedJobs({ q: "WAITING" })).items).toEqual(items.slice(0, 1));
    expect((await listFailedJobs({ cursor: items[0]!.id })).items).toEqual(items.slice(1));

    const due = async () => {
      const ids = (await jobQueue().fetch("send-mail", { batchSize: 2 })).map((job) => job.id);
      if (ids.length > 0) await jobQueue().fail("send-mail", ids);
      return ids;
    };
    expect(await due()).toEqual([]);
    for (const { name, jobId } of items) {
      await retryJob(name, jobId);
      expect(await due()).toEqual([jobId]);
    }

    await using server = await startSmtpServer(port);
    await retryAllJobs();
    await runJobs();
    expect([server.received.length, await countFailedJobs()]).toEqual([2, 0]);
    await expect(retryJob("send-mail", items[0]!.jobId)).rejects.toMatchObject({ code: "not_failed" });
  });
});
