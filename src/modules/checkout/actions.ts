"use server";

import { cookies, headers } from "next/headers";
import { z } from "zod";
import { type ActionResult, attempt } from "@/lib/action-result";
import { MAX_LINE_QUANTITY } from "@/lib/limits";
import { parseInput } from "@/lib/validation";
import { lineIdSchema, syncRequestSchema } from "./server/cart-inputs";
import { type Shopper, shopperOf } from "./server/shopper";
import { readCart, requestFrom, syncCart } from "./server/sync-cart";
import { merge, NO_CARTS } from "./store/carts";
import { setQuantity } from "./store/edits";
import type { SyncAnswer, SyncRequest } from "./store/server-sync";

const quantityFormSchema = lineIdSchema.extend({
  quantity: z.coerce.number().int().default(0),
  step: z.coerce.number().int().default(0),
});

async function save(shopper: Shopper, request: SyncRequest): Promise<SyncAnswer> {
  const synced = await syncCart(shopper, request);
  const jar = await cookies();
  for (const { name, value, options } of synced.cookies) jar.set(name, value, options);
  return synced.answer;
}

/** Takes lines that were changed on a page rendered from the server's copy, and returns the new cart. */
export async function changeCartAction(request: SyncRequest): Promise<ActionResult<SyncAnswer>> {
  return attempt(async () => save(await shopperOf(await headers()), parseInput(syncRequestSchema, request)));
}

/** The same for a form that is sent before any script has run. The page then shows the cart as it stands. */
export async function submitQuantityAction(form: FormData): Promise<void> {
  const { data } = quantityFormSchema.safeParse(Object.fromEntries(form));
  if (!data) return;

  const shopper = await shopperOf(await headers());
  const carts = merge(NO_CARTS, (await readCart(shopper)).records);
  const edit = setQuantity(carts, data, Math.min(MAX_LINE_QUANTITY, data.quantity + data.step), Date.now());
  if (Array.isArray(edit)) await save(shopper, requestFrom(shopper, edit));
}
