import { IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";
import type { Context } from "hono";
import { z } from "zod";
import { AppError } from "@/lib/errors";
import { MAX_FILE_BYTES, MAX_IMAGE_BYTES } from "@/lib/limits";
import { IMAGE_TOO_LARGE } from "@/lib/pictures/store-picture";
import { limitBytes } from "@/lib/storage/limit-bytes";
import { parseInput, userText } from "@/lib/validation";
import { setLogo } from "@/modules/dashboard/server/logo";
import { addProductFile, addProductImage, FILE_TOO_LARGE } from "@/modules/products/server/attachments";
import { createRouter, type Router } from "../router";
import { requireOwnShop } from "../seller-auth";

// Slashes, control characters and the marks that reverse a text's direction could disguise a file.
const fileQuerySchema = z.object({
  name: userText(255)
    .min(1, "Give the file a name.")
    .transform((name) => name.replace(/[/\\\p{Cc}\p{Bidi_Control}]/gu, "_")),
});

/** The server's own stream where there is one, since the web stream around it copies every chunk. */
function bodyOf(context: Context): AsyncIterable<Uint8Array> | Uint8Array[] {
  const incoming: unknown = context.env?.incoming;
  // Left open after a refusal, so that the answer can still be sent.
  if (incoming instanceof IncomingMessage) return incoming.iterator({ destroyOnReturn: false });
  return context.req.raw.body ?? [];
}

async function* chunksOf(context: Context): AsyncGenerator<Uint8Array> {
  let isEmpty = true;
  try {
    for await (const chunk of bodyOf(context)) {
      isEmpty &&= chunk.length === 0;
      yield chunk;
    }
  } catch {
    throw new AppError(400, "upload_interrupted", "The upload was cut off.");
  }
  if (isEmpty) throw new AppError(422, "empty_file", "This file is empty.");
}

/** The request's raw body. One that announces more than `maxBytes` is refused before any of it is read. */
function uploadOf(context: Context, maxBytes: number, refusal: string): AsyncIterable<Uint8Array> {
  if (Number(context.req.header("content-length")) > maxBytes) throw new AppError(413, "too_large", refusal);
  return limitBytes(chunksOf(context), maxBytes, refusal);
}

function imageOf(context: Context): Promise<Uint8Array> {
  return buffer(uploadOf(context, MAX_IMAGE_BYTES, IMAGE_TOO_LARGE));
}

export const uploadRoutes: Router = createRouter();

uploadRoutes.post("/api/dashboard/:slug/logo", async (context) => {
  const shop = await requireOwnShop(context);
  return context.json({ key: await setLogo(shop, await imageOf(context)) }, 201);
});

uploadRoutes.post("/api/dashboard/:slug/products/:id/images", async (context) => {
  const shop = await requireOwnShop(context);
  const image = { bytes: await imageOf(context) };
  const { id, key, width, height, alt } = await addProductImage(shop, context.req.param("id"), image);
  return context.json({ id, key, width, height, alt }, 201);
});

uploadRoutes.post("/api/dashboard/:slug/products/:id/files", async (context) => {
  const shop = await requireOwnShop(context);
  const { name } = parseInput(fileQuerySchema, context.req.query());
  const body = uploadOf(context, MAX_FILE_BYTES, FILE_TOO_LARGE);
  const { id, size } = await addProductFile(shop, context.req.param("id"), { name, body });
  return context.json({ id, name, size }, 201);
});
