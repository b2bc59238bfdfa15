import { createHash, randomBytes } from "node:crypto";
import { DEMO_EMAILS, DEMO_PASSWORD } from "@/cli/demo/accounts";
import { GB, MB } from "@/lib/limits";
import { fetchProducts, launchFunroad, signIn } from "./support/funroad";
import { check, readJson } from "./support/load";
import { peakMegabytes, residentMegabytes } from "./support/memory";
import { printTable } from "./support/report";

export async function measureLargeFile(): Promise<void> {
  await using funroad = await launchFunroad();
  const cookie = await signIn(funroad, DEMO_EMAILS.seller, DEMO_PASSWORD);
  const [product] = (await fetchProducts(funroad, "shop=pixel-press")).items;
  const files = `${funroad.url}/api/dashboard/pixel-press/products/${product?.id}/files`;
  const [sent, received] = [createHash("sha1"), createHash("sha1")];
  let fileId = "";

  function gigabyte(): ReadableStream<Uint8Array> {
    const chunk = randomBytes(MB);
    let left = GB / MB;
    return new ReadableStream({
      pull(controller): void {
        sent.update(chunk);
        controller.enqueue(chunk);
        if (--left === 0) controller.close();
      },
    });
  }

  async function upload(): Promise<void> {
    const headers = { cookie, origin: funroad.url, "content-type": "application/octet-stream" };
    const body = gigabyte();
    ({ id: fileId } = await readJson<{ id: string }>(
      fetch(`${files}?name=large.bin`, { method: "POST", headers, body }),
      201,
    ));
  }

  async function download(): Promise<void> {
    const { body } = await fetch(`${files}/${fileId}`, { headers: { cookie } });
    await body?.pipeTo(new WritableStream({ write: (chunk) => void received.update(chunk) }));
    check(received.digest("hex") === sent.digest("hex"), "The download differs from the upload");
  }

  const rows = [];
  for (const [name, transfer] of Object.entries({ Upload: upload, Download: download })) {
    const [before, began] = [residentMegabytes(funroad.pid), performance.now()];
    const peak = await peakMegabytes(funroad.pid, transfer());
    rows.push([name, (performance.now() - began) / 1000, before, peak]);
  }
  printTable(["A file of 1 GB", "Seconds", "Server's memory before, MB", "At most, MB"], rows);
}
