import { strToU8, zipSync } from "fflate";
import { handleOf } from "@/modules/products/words";
import { toSvg } from "../art/shapes";
import { DEMO_NOTICE, type DemoProduct } from "../shops/demo-shop";
import { makePdf } from "./pdf";
import { makeWav } from "./wav";

export type DemoFile = { name: string; bytes: Uint8Array };

function makeZip(product: DemoProduct): Uint8Array {
  const artwork = product.pictures().map((drawing, index) => [`artwork-${index + 1}.svg`, toSvg(drawing)]);
  const readme = strToU8(`${product.name}\n\n${product.summary}\n\n${DEMO_NOTICE}\n`);
  // A local date is stored as written, so the bytes are the same in every time zone.
  return zipSync({ "README.txt": readme, ...Object.fromEntries(artwork) }, { mtime: new Date(2026, 0, 1) });
}

/** The same bytes on every call. */
export function fileOf(product: DemoProduct): DemoFile | undefined {
  const name = `${handleOf(product.name)}.${product.file}`;
  switch (product.file) {
    case "pdf": {
      const pages = [
        { heading: product.name, lines: [product.summary, "", DEMO_NOTICE] },
        { heading: "Contents", lines: product.features.map((feature, index) => `${index + 1}. ${feature}`) },
      ];
      return { name, bytes: makePdf(pages) };
    }
    case "wav":
      return { name, bytes: makeWav(product.name) };
    case "zip":
      return { name, bytes: makeZip(product) };
    case undefined:
      return undefined;
  }
}
