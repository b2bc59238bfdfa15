import { getViewer } from "@/modules/auth/server/session";
import { requireBoughtFile } from "@/modules/library/server/downloads";
import { fileResponse } from "@/modules/library/server/file-response";
import { ownedProductIds } from "@/modules/orders/server/ownership";
import { createRouter, type Router } from "../router";
import { PERSONAL } from "./personal";

export const downloadRoutes: Router = createRouter();

downloadRoutes.get("/api/orders/:orderId/files/:fileId", async (context) => {
  const { orderId, fileId } = context.req.param();
  const asker = { token: context.req.query("token"), viewer: await getViewer(context.req.raw.headers) };
  return fileResponse(context.req.raw, await requireBoughtFile(orderId, fileId, asker));
});

downloadRoutes.get("/api/library/:productId", async (context) => {
  const productId = context.req.param("productId");
  const viewer = await getViewer(context.req.raw.headers);
  const owned = viewer !== null && (await ownedProductIds(viewer, [productId])).has(productId);
  return context.json({ owned }, 200, PERSONAL);
});
