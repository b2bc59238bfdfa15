import { describe, expect, test } from "bun:test";
import { Client } from "pg";
import { setUpMarketplace } from "@/testing/marketplace";
import { until } from "@/testing/until";
import { getConfig } from "../config";
import { db } from "../db/client";
import { transaction } from "../db/transaction";
import { MB } from "../limits";
import { invalidatePages, PAGES_CHANNEL } from "./invalidate";
import { listenForInvalidations } from "./listener";
import { PageCache, pageCache } from "./page-cache";

function keep(cache: PageCache, path: string, renderedAt = cache.version, bytes = 10) {
  cache.set(path, { path, value: "page", bytes, renderedAt });
}

test("drops a shop's pages and leaves a shop with a longer name alone", () => {
  const cache = new PageCache();
  const paths = ["/", "/tenants/a", "/tenants/a/products/1", "/tenants/ab"];
  for (const path of paths) keep(cache, path);
  cache.drop(["/tenants/a/*"]);
  expect(paths.filter((path) => cache.get(path))).toEqual(["/", "/tenants/ab"]);
});

test("does not keep a render that began before a change to its page", () => {
  const cache = new PageCache();
  const began = cache.version;
  cache.drop(["/tenants/a/*"]);
  keep(cache, "/tenants/a", began);
  keep(cache, "/tenants/b", began);
  expect([cache.get("/tenants/a"), cache.get("/tenants/b")]).toEqual([undefined, "page"]);
});

test("does not keep a render that is older than the changes it remembers", () => {
  const cache = new PageCache();
  cache.drop(["/tenants/a"]);
  for (let drop = 0; drop < 5000; drop++) cache.drop(["/elsewhere"]);
  keep(cache, "/tenants/a", 0);
  expect(cache.get("/tenants/a")).toBeUndefined();
});

test("tells when a page was last dropped, whatever happens to others", () => {
  const cache = new PageCache();
  cache.drop(["/tenants/a/*", "/tenants/b/*", "/tenants/a", "/"]);
  expect(["/tenants/a", "/tenants/a/products/1", "/cart"].map((path) => cache.lastDropOf(path))).toEqual([
    3, 1, 0,
  ]);
});

test("can still drop a page that was rendered twice", () => {
  const cache = new PageCache();
  cache.set("key", { path: "/", value: "first", bytes: 1, renderedAt: 0 });
  cache.set("key", { path: "/", value: "second", bytes: 1, renderedAt: 0 });
  cache.drop(["/"]);
  expect(cache.get("key")).toBeUndefined();
});

test("forgets the least used page when it is full", () => {
  const cache = new PageCache();
  for (let page = 0; page < 100; page++) keep(cache, `/${page}`, 0, MB);
  expect([cache.get("/0"), cache.get("/99")]).toEqual([undefined, "page"]);
});

describe("with a database", () => {
  setUpMarketplace();

  test("drops pages when the change commits, and not when it rolls back", async () => {
    keep(pageCache(), "/a");
    const failing = transaction(async (tx) => {
      await invalidatePages(tx, ["/a"]);
      throw new Error("undone");
    });
    await expect(failing).rejects.toThrow("undone");
    expect(pageCache().get("/a")).toBe("page");

    await transaction((tx) => invalidatePages(tx, ["/a"]));
    expect(pageCache().get("/a")).toBeUndefined();
  });

  test("hears another process, and drops everything when it loses the connection", async () => {
    const stop = await listenForInvalidations();
    const other = new Client({ connectionString: getConfig().databaseUrl });
    await other.connect();
    const dropsOnNotice = async () => {
      await until(() => {
        keep(pageCache(), "/a");
        return pageCache().get("/a");
      });
      keep(pageCache(), "/b");
      await other.query("select pg_notify($1, '/a')", [PAGES_CHANNEL]);
      await until(() => !pageCache().get("/a"));
      expect(pageCache().get("/b")).toBe("page");
    };

    await dropsOnNotice();
    await db().$client.query(
      "select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'funroad-listener' and datname = current_database()",
    );
    await until(() => !pageCache().get("/b"));
    await dropsOnNotice();

    stop();
    await other.end();
  });
});
