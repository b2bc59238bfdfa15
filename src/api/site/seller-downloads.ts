import { salesCsv } from "@/modules/dashboard/server/sales-csv";
import { fileResponse } from "@/modules/library/server/file-response";
import { requireOwnFile } from "@/modules/products/server/read-editable";
import { csvResponse } from "../csv-response";
import { createRouter, type Router } from "../router";
import { requireOwnShop } from "../seller-auth";

export const sellerDownloadRoutes: Router = createRouter();

sellerDownloadRoutes.get("/api/dashboard/:slug/sales.csv", async (context) => {
  const shop = await requireOwnShop(context);
  const { q, show } = context.req.query();
  return csvResponse(`${shop.slug}-sales.csv`, salesCsv(shop.id, { q, toShip: show === "to-ship" }));
});

sellerDownloadRoutes.get("/api/dashboard/:slug/products/:id/files/:fileId", async (context) => {
  const shop = await requireOwnShop(context);
  const { id, fileId } = context.req.param();
  return fileResponse(context.req.raw, await requireOwnFile(shop.id, id, fileId));
});
