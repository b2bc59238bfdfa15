import { expect } from "@playwright/test";
import { test } from "./support/test";

test("answers its health check and serves the home page", async ({ page, request }) => {
  expect(await (await request.get("/api/health")).json()).toEqual({ status: "ok" });
  await page.goto("/");
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
});
