import { z } from "zod";
import { parseInput, userText } from "@/lib/validation";
import { SHIPPING_COUNTRIES } from "@/modules/payments/countries";
import type { Tenant } from "@/modules/tenants/schema";
import { createTenant, updateTenant } from "@/modules/tenants/server/tenants";
import { slugSchema } from "@/modules/tenants/slug";
import { typedAmount } from "./typed-values";

export type ShippingFields = { shippingRate: string; shippingCountries: string[] | null };

const profileSchema = z.object({
  name: userText(80).min(1, "Give the shop a name."),
  description: userText(2000),
});

const shippingSchema = z.object({
  shippingRate: typedAmount,
  shippingCountries: z
    .array(z.string().refine((code) => SHIPPING_COUNTRIES.includes(code), "Choose countries from the list."))
    .min(1, "Choose at least one country.")
    .transform((codes) => [...new Set(codes)])
    .nullable(),
});

export async function openShop(ownerId: string, fields: Record<string, string>): Promise<Tenant> {
  return createTenant({ ...parseInput(profileSchema.extend({ slug: slugSchema }), fields), ownerId });
}

export async function saveProfile(shop: Tenant, fields: Record<string, string>): Promise<void> {
  await updateTenant(shop.id, parseInput(profileSchema, fields));
}

export async function saveShipping(shop: Tenant, fields: ShippingFields): Promise<void> {
  await updateTenant(shop.id, parseInput(shippingSchema, fields));
}
