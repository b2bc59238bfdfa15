import { prepared, type Statement } from "@/lib/db/prepared";
import type { Transaction } from "@/lib/db/transaction";
import {
  lockCatalogue,
  type ProductSave,
  type Shop,
  saveProducts,
} from "@/modules/products/server/save-products";
import type { Catalogue } from "../catalogue";
import type { WantedPictures } from "./pictures/import-pictures";
import { type PlannedProduct, planImport, storedProducts } from "./plan-import";

export type Imported = { plan: PlannedProduct[]; pictures: WantedPictures[] };

const BATCH_PRODUCTS: number = 1000;
const BATCH_CHARACTERS: number = 1_000_000;

// All at once and in the order that checkouts lock them. Batch by batch, the two could deadlock.
const lockProducts: Statement<never> = prepared(
  "select count(*) from (select from products where id = any($1) order by id for no key update) locked",
);
const lockVariants: Statement<never> = prepared(
  "select count(*) from (select from variants where product_id = any($1) order by id for no key update) locked",
);

function* inBatches(plan: PlannedProduct[]): Generator<PlannedProduct[]> {
  let batch: PlannedProduct[] = [];
  let characters = 0;
  for (const product of plan) {
    batch.push(product);
    characters += product.description?.length ?? 0;
    if (batch.length < BATCH_PRODUCTS && characters < BATCH_CHARACTERS) continue;
    yield batch;
    [batch, characters] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

function toSave({ row: _row, images: _images, id: _id, ...save }: PlannedProduct): ProductSave {
  return save;
}

/** Writes all of a catalogue in the caller's transaction. Products that the file does not name are left alone. */
export async function importCatalogue(
  tx: Transaction,
  shop: Shop,
  catalogue: Catalogue,
  onSaved?: (count: number) => void,
): Promise<Imported> {
  await lockCatalogue(tx, [shop.id]);
  const plan = planImport(catalogue.products, await storedProducts(tx, shop.id));
  const changedIds = plan.flatMap((product) => product.id ?? []);
  await lockProducts(tx, [changedIds]);
  await lockVariants(tx, [changedIds]);

  const pictures: WantedPictures[] = [];
  let saved = 0;
  for (const batch of inBatches(plan)) {
    for (const [at, { id }] of (await saveProducts(tx, shop, batch.map(toSave))).entries()) {
      const { name = "", images = [] } = batch[at] ?? {};
      if (images.length > 0) pictures.push({ productId: id, name, images });
    }
    saved += batch.length;
    onSaved?.(saved);
  }
  return { plan, pictures };
}
