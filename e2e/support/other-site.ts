import { expect, type Page } from "@playwright/test";
import { sharedServer } from "./test";

export async function demoProduct(shop: string, isWanted = (_product) => true) {
  const { items } = await (await fetch(`${sharedServer().url}/api/v1/products?shop=${shop}`)).json();
  return items.find(isWanted);
}

/** Serves one page from another site than the marketplace. */
export function serveSite(body: string, headers: Record<string, string> = {}) {
  const page = `<!doctype html><html lang="en"><title>Another site</title><link rel="icon" href="data:,"><main><h1>Another site</h1>${body}</main></html>`;
  const response = new Response(page, {
    headers: { "content-type": "text/html; charset=utf-8", ...headers },
  });
  return Bun.serve({ hostname: "127.0.0.1", port: 0, routes: { "/": response } });
}

export function embedScript(attributes = "") {
  return `<script src="${sharedServer().url}/embed.js" ${attributes}></script>`;
}

/** From the form that asks for an email address to the receipt. Returns the words on its button. */
export async function payByCard(page: Page) {
  await page.getByLabel("Email").fill("visitor@example.com");
  const pay = page.getByRole("button", { name: /^Pay \$/ });
  await expect(pay).toBeEnabled();
  const label = await pay.innerText();
  await pay.click();
  await page.getByLabel("Card number").fill("4242424242424242");
  await page.getByRole("button", { name: label }).click();
  await expect(page.getByRole("heading", { name: /^Thank you/ })).toBeVisible();
  return label;
}
