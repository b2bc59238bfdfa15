import { expect, test } from "bun:test";
import { sql } from "drizzle-orm";
import { setUpMarketplace } from "@/testing/marketplace";
import { db } from "./db/client";
import { redact, redactError, redactPath } from "./redact";

setUpMarketplace();

test("a failed query is logged without its values or its row", async () => {
  const insert = sql`insert into rate_limits values (${"private\n    at value"}, 1, now())`;
  await db().execute(insert);
  const logged = JSON.stringify(
    redactError(
      await db()
        .execute(insert)
        .catch((error) => error),
    ),
  );
  expect(logged).toContain("duplicate key value");
  expect(logged).not.toMatch(/private|"value/);
});

test.each([
  ["postgres://funroad:p@ss@db/funroad", "postgres://funroad:[hidden]@db/funroad"],
  ["GET /orders/1?token=abc&page=2", "GET /orders/1?token=[hidden]&page=2"],
  ["Invalid API Key: sk_live_12***34", "Invalid API Key: sk_live_[hidden]"],
])("hides the secret in %s", (text, logged) => {
  expect(redact(text)).toBe(logged);
});

test("a plain copy of an error is logged by its message", () => {
  expect(redactError({ message: "No connection", detail: "private" })).toEqual({ message: "No connection" });
});

test("a path is logged with its IDs, and without its query or tokens", () => {
  expect(redactPath("/orders/01kd2x9wq3m8zq1v5t7r4n6b0c?token=abc")).toBe(
    "/orders/01kd2x9wq3m8zq1v5t7r4n6b0c",
  );
  expect(redactPath("/api/auth/reset-password/Zk3v9QwLx8Yt2RbN5mHc7JdP")).toBe(
    "/api/auth/reset-password/[hidden]",
  );
});
