import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { scratchFolder } from "@/testing/folders";
import { runFunroad, startFunroad } from "@/testing/server";
import { buyAt, downloadOf, keepBuying, statusOf } from "@/testing/shoppers";
import { makeTwoShopsIn } from "@/testing/two-shops";
import { startPostgres } from "./support/postgres";

const stack = new AsyncDisposableStack();
const newFolder = () => stack.adopt(scratchFolder(), (folder) => rmSync(folder, { recursive: true }));

test.afterAll(() => stack.disposeAsync());

test("a backup made during purchases moves a marketplace, whole, to an external database", async ({
  request,
}) => {
  const here = { FUNROAD_DATA: newFolder() };
  const { seller, alpha, beta } = await makeTwoShopsIn(here);
  const original = stack.adopt(await startFunroad(here), (server) => server.stop());
  await request.post(`${original.url}/api/account/sign-in`, { data: seller });

  const archive = join(here.FUNROAD_DATA, "backup.tar.gz");
  const buyers = keepBuying(original.url, [alpha.productId, beta.productId]);
  await buyers.buyMore(8);
  const paidBefore = [...buyers.paid];
  const backup = await runFunroad(["backup", archive], here);
  await buyers.stop();
  expect(backup).toMatchObject({ code: 0 });
  expect(buyers.paid.length).toBeGreaterThan(paidBefore.length);
  await original.stop();

  const postgres = stack.adopt(await startPostgres(), (started) => started.remove());
  const elsewhere = { FUNROAD_DATA: newFolder(), DATABASE_URL: postgres.url };
  expect(await runFunroad(["restore", archive], elsewhere)).toMatchObject({ code: 0 });
  expect(await postgres.query("select coalesce(sum(amount), 0)::int as sum from ledger")).toEqual([
    { sum: 0 },
  ]);
  const { url } = stack.adopt(await startFunroad(elsewhere), (server) => server.stop());

  expect(await (await request.get(`${url}/api/session`)).text()).toContain(seller.email);
  expect((await request.post(`${url}/api/account/sign-in`, { data: seller })).status()).toBe(200);
  const statuses = () => Promise.all(paidBefore.map((purchase) => statusOf(url, purchase)));
  await expect.poll(statuses).toEqual(paidBefore.map(() => "paid"));
  expect([alpha.file, beta.file]).toContain(await (await downloadOf(url, paidBefore[0]!)).text());
  expect(await (await downloadOf(url, await buyAt(url, [beta.productId]))).text()).toBe(beta.file);

  // Payments and payouts that were under way in the snapshot are finished here.
  const audit = async () => JSON.parse((await runFunroad(["audit", "--json"], elsewhere)).stdout);
  await expect.poll(audit, { timeout: 90_000 }).toMatchObject({ differences: [], waiting: [] });
});
