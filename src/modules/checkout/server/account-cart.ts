import { eq } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { carts } from "../schema";
import { allLines } from "../store/carts";
import type { CartLine } from "../store/line";
import { currentLines } from "./cart-rows";

/** For the export of an account's data. */
export async function readAccountCart(userId: string): Promise<Omit<CartLine, "added" | "stamp">[]> {
  const [cart] = await db().select({ id: carts.id }).from(carts).where(eq(carts.userId, userId));
  const lines = cart ? allLines(await currentLines(db(), cart.id)) : [];
  return lines.map(({ shop, productId, variantId, quantity }) => ({ shop, productId, variantId, quantity }));
}
