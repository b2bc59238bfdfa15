import { afterAll, expect, test } from "bun:test";
import { sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { newId } from "@/lib/ids";
import { MAX_IMAGE_BYTES, MB } from "@/lib/limits";
import { pictureUrl } from "@/lib/pictures/picture";
import { marketplaceUrl } from "@/lib/public-settings";
import { findOwnProduct } from "@/modules/products/server/read-products";
import { makeProduct, makeShop } from "@/testing/catalogue";
import { setUpMarketplace } from "@/testing/marketplace";
import { type DownloadRules, downloadPicture } from "./download-picture";
import { listFailedPictures } from "./failed-pictures";
import { importPictures } from "./import-pictures";

setUpMarketplace();

const requests: Request[] = [];

function streamOf(megabytes: number, { ends }: { ends: boolean }) {
  return new ReadableStream({
    pull(controller) {
      if (megabytes-- > 0) controller.enqueue(new Uint8Array(MB));
      else if (ends) controller.close();
    },
  });
}

const server = Bun.serve({
  hostname: "127.0.0.1",
  port: 0,
  fetch(request) {
    requests.push(new Request(request.url));
    const { pathname, searchParams } = new URL(request.url);
    if (pathname === "/moved") return Response.redirect(searchParams.get("to") ?? "/moved");
    if (pathname === "/page") return new Response("<html></html>");
    if (pathname === "/huge") return new Response(streamOf(MAX_IMAGE_BYTES / MB + 1, { ends: true }));
    if (pathname === "/stalled") return new Response(streamOf(1, { ends: false }));
    if (pathname !== "/picture") return new Response(null, { status: 404 });
    return new Response(
      `<svg xmlns="http://www.w3.org/2000/svg" width="${searchParams.get("width")}" height="10"/>`,
    );
  },
});
afterAll(() => server.stop(true));

const at = (path: string) => `http://127.0.0.1:${server.port}${path}`;
const ANYWHERE: DownloadRules = { allows: () => true, timeoutMs: 20_000 };

test("a picture that fails costs only itself, and none is fetched twice", async () => {
  const shop = await makeShop();
  const { id } = await makeProduct(shop);
  const paths = [
    "/picture?width=11",
    "/gone",
    "/page",
    "/huge",
    "/moved",
    "/moved?to=/picture?width=12",
    "/picture?width=11",
  ];
  const urls = [...paths.map(at), "mug.jpg", "data:image/png;base64,AAAA"];
  const importAll = (urls: string[]) =>
    importPictures(
      shop,
      { productId: id, name: "Mug", images: urls.map((url) => ({ url, alt: "" })) },
      ANYWHERE,
    );

  const { added, failures } = await importAll(urls);

  expect(added).toBe(2);
  expect(failures.map(({ reason }) => reason)).toEqual([
    "The server answered 404.",
    expect.stringContaining("not a readable"),
    "An image is at most 20 MB.",
    "It redirects too often.",
    "This is not an http or https address.",
    "This is not an http or https address.",
  ]);
  const { images } = (await findOwnProduct(shop.id, id))!;
  expect(images.map(({ width }) => width)).toEqual([11, 12]);

  const asExported = marketplaceUrl(pictureUrl(images[1]!.key, 1600));
  expect(await importAll([urls[0]!, asExported])).toEqual({ added: 0, failures: [] });
});

test("a shop's failures are listed until a later import mends them, or for a week", async () => {
  const [shop, other] = [await makeShop(), await makeShop()];
  const { id } = await makeProduct(shop, { name: "Mug" });
  const importOne = (path: string, productId = id) =>
    importPictures(shop, { productId, name: "Mug", images: [{ url: at(path), alt: "" }] }, ANYWHERE);
  const none = { total: 0, products: [] };

  await importOne("/page");
  await importOne("/gone");
  // As for a product that was deleted before its job ran.
  await importOne("/gone", newId());
  expect(await listFailedPictures(shop.id)).toEqual({
    total: 1,
    products: [{ id, name: "Mug", failures: [{ url: at("/gone"), reason: "The server answered 404." }] }],
  });
  expect(await listFailedPictures(other.id)).toEqual(none);

  await importOne("/picture?width=11");
  expect(await listFailedPictures(shop.id)).toEqual(none);

  await importOne("/gone");
  await db().execute(sql`update failed_pictures set failed_at = now() - interval '8 days'`);
  expect(await listFailedPictures(shop.id)).toEqual(none);
});

test("a server that hangs up is said to be out of reach", async () => {
  const rude = Bun.listen({
    hostname: "127.0.0.1",
    port: 0,
    socket: { data: (socket) => socket.terminate() },
  });
  try {
    await expect(downloadPicture(`http://127.0.0.1:${rude.port}/`, ANYWHERE)).rejects.toThrow(
      "Its server could not be reached.",
    );
  } finally {
    rude.stop(true);
  }
});

test("by default a private address is never asked, however it is written", async () => {
  const shop = await makeShop();
  const { id } = await makeProduct(shop);
  const images = ["127.0.0.1", "localhost", "2130706433", "[::ffff:127.0.0.1]"].map((host) => ({
    url: `http://${host}:${server.port}/picture?width=10`,
    alt: "",
  }));
  requests.length = 0;

  const { failures } = await importPictures(shop, { productId: id, name: "Mug", images });

  expect(failures.map(({ reason }) => reason)).toEqual(
    images.map(() => expect.stringContaining("private address")),
  );
  expect(requests).toEqual([]);
});

test("the address of a redirect is checked too", async () => {
  requests.length = 0;
  const onlyTheFirst = { ...ANYWHERE, allows: () => requests.length === 0 };

  await expect(downloadPicture(at("/moved?to=/picture"), onlyTheFirst)).rejects.toThrow("private address");

  expect(requests).toHaveLength(1);
});

test("a server that is reached by its address is still told its name", async () => {
  const url = `http://localhost:${server.port}/picture?width=10`;
  await downloadPicture(url, ANYWHERE);
  expect(requests.at(-1)!.url).toBe(url);
});

test("a download that stalls is given up", async () => {
  await expect(downloadPicture(at("/stalled"), { ...ANYWHERE, timeoutMs: 200 })).rejects.toThrow(
    "longer than",
  );
});
