"use server";

import { z } from "zod";
import type { ActionResult } from "@/lib/action-result";
import { parseInput, userText } from "@/lib/validation";
import { createApiKey, revokeApiKey } from "@/modules/tenants/server/api-keys";
import { asOwner } from "../server/current-shop";
import { parseId } from "../server/typed-values";

const keySchema = z.object({ name: userText(100).min(1, "Give the key a name.") });

export async function createKeyAction(
  slug: string,
  fields: Record<string, string>,
): Promise<ActionResult<string>> {
  return asOwner(slug, (shop) => createApiKey(shop.id, parseInput(keySchema, fields).name));
}

export async function revokeKeyAction(slug: string, keyId: string): Promise<ActionResult> {
  return asOwner(slug, (shop) => revokeApiKey(shop.id, parseId(keyId)));
}
