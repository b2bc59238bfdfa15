import { expect } from "@playwright/test";
import sharp from "sharp";
import { addProductImage } from "@/modules/products/server/attachments";
import { findOwnReview } from "@/modules/reviews/server/read-reviews";
import { replyToReview } from "@/modules/reviews/server/reply-to-review";
import { saveReview } from "@/modules/reviews/server/save-review";
import { makeProduct, makeShop } from "@/testing/catalogue";
import { makePayableShop } from "@/testing/payments";
import { cartLink } from "./support/cart";
import { expectAccessible, watchPage } from "./support/checks";
import { actAs, makeBuyer, openSharedData, pathOf } from "./support/shop-data";
import { test } from "./support/test";

openSharedData();

async function makeShirt(shop: Awaited<ReturnType<typeof makeShop>>, name: string) {
  const variants = [
    { name: "Small", price: 2000, stock: 9 },
    { name: "Large", price: 2400, stock: 5 },
  ];
  const shirt = await makeProduct(shop, { name, kind: "physical", variants });
  for (const background of ["red", "blue"]) {
    const bytes = await sharp({ create: { width: 8, height: 8, channels: 3, background } })
      .png()
      .toBuffer();
    await addProductImage(shop, shirt.id, { bytes, alt: `${name} in ${background}` });
  }
  return shirt;
}

test("going on to another product leaves all of the first behind", async ({ page }) => {
  const shop = await makePayableShop();
  const [first, second] = [await makeShirt(shop, "First shirt"), await makeShirt(shop, "Second shirt")];
  await saveReview(await makeBuyer("Other buyer", [first]), first.id, { rating: 4, text: "Fits well." });
  await actAs(page, await makeBuyer("Shirt buyer", [first, second]));
  await page.goto(pathOf(first));

  await page.getByRole("button", { name: "Write a review" }).click();
  await page.getByLabel("Your review").fill("Half a thou");
  await page.getByRole("radio", { name: "Large" }).check();
  await page.getByRole("button", { name: "Increase quantity" }).click();
  await page.getByRole("link", { name: "Picture 2 of 2" }).click();
  await expect(page.getByRole("img", { name: "First shirt in blue" })).toBeVisible();
  await expect(page.getByRole("textbox", { name: "Quantity" })).toHaveValue("2");
  await expect(page.getByText("Fits well.")).toBeVisible();

  await page.evaluate(() => Reflect.set(window, "sameDocument", true));
  await page.getByRole("link", { name: "Second shirt" }).click();
  await expect(page.getByRole("img", { name: "Second shirt in red" })).toBeVisible();
  expect(await page.evaluate(() => "sameDocument" in window)).toBe(true);
  await expect(page.getByRole("radio", { name: "Small" })).toBeChecked();
  await expect(page.getByRole("textbox", { name: "Quantity" })).toHaveValue("1");
  await expect(page.getByText("Fits well.")).toHaveCount(0);
  await page.getByRole("button", { name: "Write a review" }).click();
  await expect(page.getByLabel("Your review")).toBeEmpty();
});

test("the quantity on a product's page is that of its line in the cart", async ({ page }) => {
  const problems = await watchPage(page);
  const quantity = page.getByRole("textbox", { name: "Quantity" });
  await page.goto(pathOf(await makeShirt(await makePayableShop(), "Counted shirt")));
  await page.getByRole("button", { name: "Increase quantity" }).click();
  await page.getByRole("button", { name: "Add to cart" }).click();
  await page.getByRole("button", { name: "Increase quantity" }).click();
  await expect(cartLink(page, 3)).toBeVisible();

  await page.reload();
  await expect(quantity).toHaveValue("3");
  await expect(page.getByRole("link", { name: "Buy now" })).toHaveAttribute("href", /quantity=3/);
  await page.getByRole("radio", { name: "Large" }).check();
  await page.getByRole("button", { name: "Decrease quantity" }).click();
  await expect(quantity).toHaveValue("2");
  await expect(cartLink(page, 3)).toBeVisible();
  expect(problems).toEqual([]);
});

test("a review shows at once, and is taken back when the server refuses it", async ({ page }) => {
  const shop = await makePayableShop();
  const product = await makeProduct(shop);
  const other = await makeBuyer("Other buyer", [product]);
  await saveReview(other, product.id, { rating: 5, text: "<b>Lovely</b>" });
  await replyToReview(shop.id, (await findOwnReview(other.id, product.id))!.id, "Thank you!");
  await actAs(page, await makeBuyer("Hasty buyer", [product]));

  const { promise: released, resolve: release } = Promise.withResolvers<void>();
  await page.route("**/reviews/mine", async (route) => {
    if (route.request().method() === "PUT") await released;
    await route.continue(route.request().method() === "PUT" ? { postData: { rating: 6 } } : {});
  });
  await page.goto(pathOf(product));
  const reviews = page.getByRole("region", { name: "Reviews" });
  await reviews.getByRole("button", { name: "Write a review" }).click();
  await reviews.getByRole("radio", { name: "2 stars" }).check();
  await reviews.getByLabel("Your review").fill("Not for me.");
  await reviews.getByRole("button", { name: "Post review" }).click();

  await expect(reviews.getByRole("article")).toContainText(["Not for me.", "<b>Lovely</b>"]);
  await expect(reviews.getByText("3.5", { exact: true })).toBeVisible();

  release();
  await expect(reviews.getByRole("alert")).toContainText("Choose one to five stars.");
  await expect(reviews.getByRole("article")).toContainText(["Thank you!"]);
  await expect(reviews.getByRole("article")).toHaveCount(1);
  await expect(reviews.getByText("5.0", { exact: true })).toBeVisible();
  await expect(reviews.getByLabel("Your review")).toHaveValue("Not for me.");
  await expectAccessible(page);
});

test("no cached page holds anything of whoever asked for it first", async ({ page, request }) => {
  const shop = await makePayableShop();
  const product = await makeProduct(shop, { category: "education/worksheets" });
  const buyer = await makeBuyer("Unmistakable Name", [product]);
  await actAs(page, buyer);

  for (const path of [pathOf(product), `/tenants/${shop.slug}`, "/categories/education/worksheets", "/"]) {
    const first = await page.request.get(path);
    expect(first.headers()["set-cookie"]).toBeUndefined();
    for (const html of [await first.text(), await (await request.get(path)).text()]) {
      expect(html).toContain("<h1");
      for (const own of [buyer.name, buyer.email, buyer.id, "View in library", ">Library<"])
        expect(html).not.toContain(own);
    }
  }
  await expect.poll(async () => (await request.get(pathOf(product))).headers()["x-nextjs-cache"]).toBe("HIT");

  const problems = await watchPage(page);
  await page.setViewportSize({ width: 1280, height: 1600 });
  await page.goto(pathOf(product));
  for (const name of ["View in library", "Library"])
    await expect(page.getByRole("link", { name, exact: true })).toBeVisible();
  await expect(page.getByRole("button", { name: "Write a review" })).toBeVisible();
  await page.getByRole("link", { name: "Marketplace" }).click();
  await expect(page.getByRole("link", { name: "Dashboard" })).toBeVisible();
  expect(problems).toEqual([]);
});

test("what cannot be bought says so", async ({ page }) => {
  const unpaid = await makeProduct(await makeShop({ payoutsReady: false }));
  for (const path of [`/tenants/${unpaid.shop}`, pathOf(unpaid)]) {
    await page.goto(path, { waitUntil: "networkidle" });
    await expect(page.getByText("This shop cannot take payments yet")).toBeVisible();
    await expect(page.getByText(/Add to cart|Buy now/)).toHaveCount(0);
  }

  const soldOut = await makeProduct(await makeShop(), { name: "W".repeat(200), kind: "physical", stock: 0 });
  await page.goto(pathOf(soldOut));
  await expect(page.getByRole("button", { name: "Sold out" })).toBeDisabled();
  await expect(page.getByRole("button", { name: "Buy now" })).toBeDisabled();
  await expectAccessible(page);
});

test("search engines get a title, a canonical link, a picture and the product's data", async ({
  page,
  request,
  baseURL,
}) => {
  const name = 'Tee </script><script>alert("&")</script>';
  const shirt = await makeShirt(await makeShop({ name: "Odd shop" }), name);
  await page.goto(`${pathOf(shirt)}?utm_source=mail`);

  await expect(page).toHaveTitle(`${name} by Odd shop · Funroad`);
  await expect(page.locator("link[rel=canonical]")).toHaveAttribute("href", baseURL + pathOf(shirt));
  const picture = await page.locator("meta[property='og:image']").getAttribute("content");
  expect((await request.get(picture!)).headers()["content-type"]).toBe("image/webp");
  expect(JSON.parse((await page.locator("script[type='application/ld+json']").textContent())!)).toMatchObject(
    {
      "@type": "Product",
      name,
      offers: [
        { price: "20.00", priceCurrency: "USD", availability: "https://schema.org/InStock" },
        { price: "24.00" },
      ],
    },
  );

  expect(await (await request.get("/robots.txt")).text()).toContain(`Sitemap: ${baseURL}/sitemap.xml`);
  expect(await (await request.get("/sitemap.xml")).text()).toContain(`<loc>${baseURL}${pathOf(shirt)}</loc>`);
  expect((await request.get("/social-card.png")).headers()["content-type"]).toBe("image/png");
});

test("a product's page loads at most 150 KB of script", async ({ page }) => {
  await page.goto(pathOf(await makeShirt(await makeShop(), "Light shirt")), { waitUntil: "networkidle" });
  await expect(page.getByRole("button", { name: "Add to cart" })).toBeVisible();

  const bytes = await page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .filter((entry) => entry.name.includes(".js"))
      .reduce((sum, entry) => sum + entry.toJSON().encodedBodySize, 0),
  );
  expect(bytes).toBeGreaterThan(50 * 1024);
  expect(bytes).toBeLessThanOrEqual(150 * 1024);
});
