import { expect, type Page } from "@playwright/test";
import {
  addToCart,
  cardButton,
  cartBadge,
  cartLink,
  expectOnServer,
  idsOnServer,
  productsAt,
  startWithStored,
  storedIds,
  storedText,
  versionZero,
} from "./support/cart";
import { watchPage } from "./support/checks";
import { test } from "./support/test";

const SHOP = "/tenants/pixel-press";

function madeUpIds(count: number) {
  return Array.from({ length: count }, (_, index) => `product-${index}`);
}

/** The labels of the buttons and links that React renders again, by the hook that it offers to its DevTools. */
function recordRenders(page: Page) {
  return page.addInitScript(() => {
    const rendered = new Set<string>();
    function visit(fiber) {
      for (let node = fiber; node; node = node.sibling) {
        const { alternate, memoizedProps, type, stateNode } = node;
        if (["button", "a"].includes(type) && memoizedProps !== alternate?.memoizedProps) {
          rendered.add(stateNode.ariaLabel ?? stateNode.textContent);
        }
        if (node.child !== alternate?.child) visit(node.child);
      }
    }
    const hook = {
      supportsFiber: true,
      inject: () => 1,
      onCommitFiberRoot: (_, root) => visit(root.current),
    };
    Object.assign(window, { rendered, __REACT_DEVTOOLS_GLOBAL_HOOK__: hook });
  });
}

test("damaged and old values keep every readable shop and line", async ({ page }) => {
  const problems = await watchPage(page);
  const [a, b, c] = await productsAt(page, "pixel-press");
  const ids = JSON.stringify([a!.id, b!.id]);
  const beside = (shop: string) =>
    `{"state":{"tenantCarts":{${shop},"pixel-press":{"productIds":${ids}}}},"version":0}`;
  const cases: [text: string, kept: string[]][] = [
    [versionZero({ "pixel-press": [b!.id, a!.id] }), [b!.id, a!.id]],
    [`{"state":{"tenantCarts":{"pixel-press":{"productIds":["${a!.id}","${b!.id.slice(0, 9)}`, [a!.id]],
    ['{"state":{"tenantCarts":null},"version":0}', []],
    [beside('"other":{"productIds":5},"bare":{}'), [a!.id, b!.id]],
  ];

  for (const [text, kept] of cases) {
    await page.goto("/api/health");
    await page.context().clearCookies();
    await page.evaluate((value) => localStorage.setItem("funroad-cart", value), text);
    await page.goto(SHOP);
    await addToCart(page, c!);
    await expect(cartLink(page, kept.length + 1)).toBeVisible();
    await expectOnServer(
      page,
      [...kept, c!.id].map((id) => ({ id })),
    );
    expect(await storedIds(page, "pixel-press")).toEqual([...kept, c!.id]);
  }
  expect(problems).toEqual([]);
});

test("shops called constructor and __proto__ are ordinary data", async ({ page }) => {
  const problems = await watchPage(page);
  const shops = '"constructor":{"productIds":["a"]},"__proto__":{"productIds":["b","c"]}';
  await startWithStored(page, `{"state":{"tenantCarts":{${shops}}},"version":0}`);
  await page.goto("/");
  await cartBadge(page, 3).click();
  await expect(page.getByRole("region", { name: "__proto__" }).getByText("no longer sold")).toHaveCount(2);

  await page.getByRole("button", { name: "Clear the cart at constructor" }).click();
  await expectOnServer(page, [{ id: "b" }, { id: "c" }]);
  expect(await storedIds(page, "__proto__")).toEqual(["b", "c"]);
  expect(problems).toEqual([]);
});

test("a newer version is never overwritten, and the cart still works", async ({ page }) => {
  const newer = '{"state":{"carts":["from the future"]},"version":99}';
  const [product] = await productsAt(page, "pixel-press");
  await startWithStored(page, newer);
  await page.goto(SHOP);
  await addToCart(page, product!);
  await expectOnServer(page, [product!]);

  await page.reload();
  await expect(cartLink(page, 1)).toBeVisible();
  expect(await storedText(page)).toBe(newer);
});

const BROKEN_STORAGE = {
  full: () => {
    for (let size = 2 ** 22, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(String(key), "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  },
  blocked: () => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied", "SecurityError");
      },
    });
  },
};

for (const [state, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`with storage ${state}, the cart works from memory and the server's copy`, async ({ page }) => {
    const problems = await watchPage(page);
    const [a, b] = await productsAt(page, "pixel-press");
    await page.addInitScript(breakStorage);
    await page.goto(SHOP);
    await addToCart(page, a!, b!);
    await expectOnServer(page, [a!, b!]);

    await page.reload();
    await expect(cartLink(page, 2)).toBeVisible();
    expect(await storedText(page).catch(() => null)).toBeNull();
    expect(problems).toEqual([]);
  });
}

test("with 499 lines a click counts at once and renders one button; the 501st is refused by name", async ({
  page,
}) => {
  const [a, b] = await productsAt(page, "pixel-press");
  await startWithStored(page, versionZero({ "pixel-press": madeUpIds(499) }));
  await recordRenders(page);
  await page.goto(SHOP, { waitUntil: "networkidle" });
  await expect(cartLink(page, 499)).toBeVisible();

  // Only microtasks pass between the click and the look, so neither a frame nor a request can.
  const rendered = await cardButton(page, a!).evaluate(async (button: HTMLElement) => {
    window.rendered.clear();
    button.click();
    await Promise.resolve();
    return [...window.rendered];
  });
  expect(rendered.sort()).toEqual(["Cart, 500 items", `Remove from cart ${a!.name}`]);

  await cardButton(page, b!).click();
  await expect(page.getByText("at most 500 different items")).toBeVisible();
  await expect.poll(() => idsOnServer(page)).toHaveLength(500);
  expect(await storedIds(page, "pixel-press")).toEqual([...madeUpIds(499), a!.id]);
});

test("a 51st shop is refused by name, and carts that were merged past a limit lose nothing", async ({
  page,
}) => {
  const [product] = await productsAt(page, "pixel-press");
  await startWithStored(
    page,
    versionZero(Object.fromEntries(madeUpIds(52).map((id) => [`shop-${id}`, [id]]))),
  );
  await page.goto(SHOP);
  await cardButton(page, product!).click();
  await expect(page.getByText("50 shops at most")).toBeVisible();

  await page.goto("/cart");
  await expect(page.getByText("2 more lines are kept for later")).toBeVisible();
  await expect(cartBadge(page, 52)).toBeVisible();
});
