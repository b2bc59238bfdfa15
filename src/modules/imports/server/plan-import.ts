import { eq } from "drizzle-orm";
import type { Database } from "@/lib/db/client";
import type { ProductKind, ProductStatus } from "@/modules/products/product";
import { products } from "@/modules/products/schema";
import { handleOf } from "@/modules/products/words";
import type { ImportedProduct } from "../catalogue";

type Standing = { handle: string; kind: ProductKind; status: ProductStatus };
export type StoredProduct = Standing & { id: string; name: string };

/** A product of a file, with what the file left open filled in. It has an `id` where it changes a stored product. */
export type PlannedProduct = ImportedProduct & Standing & { id: string | undefined };

export function storedProducts(database: Database, tenantId: string): Promise<StoredProduct[]> {
  const { id, handle, name, kind, status } = products;
  return database
    .select({ id, handle, name, kind, status })
    .from(products)
    .where(eq(products.tenantId, tenantId))
    .orderBy(id);
}

/** A handle drops these, and "C++" is not "C#". */
function symbolsOf(name: string): string {
  return name.replace(/[^#\p{S}]/gu, "");
}

/** Hands out handles for products that have none in the file: that of the stored product it stands for, or a free one. */
function handleFinder(
  imported: ImportedProduct[],
  stored: Map<string, StoredProduct>,
): (name: string) => string {
  const claimed = new Set(imported.flatMap((product) => product.handle ?? []));
  const namesInFile = new Set(imported.map((product) => product.name));
  const storedByName = Map.groupBy(
    [...stored.values()].filter(({ handle }) => !claimed.has(handle)).reverse(),
    ({ name }) => name,
  );
  const copies = new Map<string, number>();

  const find = (name: string): string => {
    const namesake = storedByName.get(name)?.pop();
    if (namesake) return namesake.handle;

    const base = handleOf(name);
    const renamed = claimed.has(base) ? undefined : stored.get(base);
    if (renamed && !namesInFile.has(renamed.name) && symbolsOf(renamed.name) === symbolsOf(name)) return base;

    let [handle, copy] = [base, copies.get(base) ?? 1];
    while (claimed.has(handle) || stored.has(handle)) handle = `${base}-${++copy}`;
    copies.set(base, copy);
    return handle;
  };
  return (name) => {
    const handle = find(name);
    claimed.add(handle);
    return handle;
  };
}

export function planImport(imported: ImportedProduct[], stored: StoredProduct[]): PlannedProduct[] {
  const storedByHandle = new Map(stored.map((product) => [product.handle, product]));
  const findHandle = handleFinder(imported, storedByHandle);
  return imported.map((product) => {
    const handle = product.handle ?? findHandle(product.name);
    const before = storedByHandle.get(handle);
    return {
      ...product,
      id: before?.id,
      handle,
      // A file brings no downloads, so a digital product would have nothing to deliver.
      kind: product.kind ?? before?.kind ?? "physical",
      status: product.status ?? before?.status ?? "published",
    };
  });
}
