import type { Context } from "hono";
import { z } from "zod";
import { AppError } from "@/lib/errors";
import { MAX_CATALOGUE_BYTES } from "@/lib/limits";
import { enforceRateLimit, type RateLimit } from "@/lib/rate-limit/rate-limit";
import { parseInput, userText } from "@/lib/validation";
import { CATALOGUE_TOO_LARGE } from "@/modules/imports/catalogue";
import { exportCatalogue } from "@/modules/imports/server/export-catalogue";
import type { Upload } from "@/modules/imports/server/import-upload";
import type { Tenant } from "@/modules/tenants/schema";
import { csvResponse } from "../csv-response";
import { createRouter, type Router } from "../router";
import { requireOwnShop } from "../seller-auth";

const UPLOADS: RateLimit = { name: "catalogue-upload", max: 120, seconds: 3600 };

const optionsSchema = z.object({
  decimal: z.enum([".", ","]).optional(),
  encoding: userText(40).optional(),
});

async function uploadOf(context: Context, shop: Tenant): Promise<Upload> {
  if (Number(context.req.header("content-length")) > MAX_CATALOGUE_BYTES) {
    throw new AppError(413, "too_large", CATALOGUE_TOO_LARGE);
  }
  await enforceRateLimit(UPLOADS, shop.ownerId ?? shop.id);
  return {
    ...parseInput(optionsSchema, context.req.query()),
    body: context.req.raw.body ?? new Blob([]).stream(),
  };
}

export const importRoutes: Router = createRouter();

// The readers are loaded on first use: most runs of a server never need them.
importRoutes.post("/api/imports/:slug/preview", async (context) => {
  const shop = await requireOwnShop(context);
  const { previewUpload } = await import("@/modules/imports/server/import-upload");
  return context.json(await previewUpload(shop, await uploadOf(context, shop)));
});

importRoutes.post("/api/imports/:slug", async (context) => {
  const shop = await requireOwnShop(context);
  const { importUpload } = await import("@/modules/imports/server/import-upload");
  const withPictures = context.req.query("images") === "true";
  return context.json(await importUpload(shop, await uploadOf(context, shop), withPictures));
});

importRoutes.get("/api/dashboard/:slug/catalogue.csv", async (context) => {
  const shop = await requireOwnShop(context);
  return csvResponse(`${shop.slug}-catalogue.csv`, exportCatalogue(shop.id));
});
