import { MAX_VARIANTS } from "@/lib/limits";
import type { ImportedProduct, ImportedVariant } from "@/modules/imports/catalogue";
import { quoted, RowProblem } from "../refusals";
import type { Row } from "./row";

export type Details = Omit<ImportedProduct, "row" | "handle" | "variants" | "images">;

function isBlank(value: unknown): boolean {
  return value === undefined || value === null || String(value) === "";
}

/** Gathers the rows of each product, wherever in the file they are. */
export class ProductRows {
  readonly #products: Map<string, ImportedProduct> = new Map();

  /** A product's details may be on any of its rows, or on all of them, but may not disagree. */
  add<Field extends string>(row: Row<Field>, handle: string | undefined, details: Details): ImportedProduct {
    const key = handle ? `handle ${handle}` : `name ${details.name}`;
    const product = this.#products.get(key);
    if (!product) {
      const first = { ...details, row: row.number, handle: handle || undefined, variants: [], images: [] };
      this.#products.set(key, first);
      return first;
    }

    const known = new Map(Object.entries(product));
    for (const [detail, value] of Object.entries(details).filter(([, value]) => !isBlank(value))) {
      if (isBlank(known.get(detail))) Object.assign(product, { [detail]: value });
      else if (String(known.get(detail)) !== String(value)) {
        const message = `Row ${product.row} gives ${quoted(handle || details.name)} another ${detail}. Make them agree, or give each product a handle of its own.`;
        throw new RowProblem({ row: row.number, message });
      }
    }
    return product;
  }

  all(): ImportedProduct[] {
    return [...this.#products.values()];
  }
}

export function addVariant(product: ImportedProduct, variant: ImportedVariant, mayRepeat = false): void {
  const refuse = (message: string): Error => new RowProblem({ row: variant.row, message });
  if (product.variants.length === MAX_VARIANTS)
    throw refuse(`A product has at most ${MAX_VARIANTS} variants.`);
  const twin = mayRepeat ? undefined : product.variants.find(({ name }) => name === variant.name);
  if (twin) {
    throw refuse(
      `Row ${twin.row} already has ${quoted(product.name)}. Remove one, or give each a variant name of its own.`,
    );
  }
  product.variants.push(variant);
}

export function variantName(options: string[]): string {
  return options.filter(Boolean).join(" / ");
}
