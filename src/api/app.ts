import { allowAnySite } from "./cors";
import { problem, problemOf } from "./problem";
import { addReference } from "./reference/routes";
import { createRouter, type Router } from "./router";
import { authRoutes } from "./site/auth";
import { cartRoutes } from "./site/cart";
import { downloadRoutes } from "./site/downloads";
import { healthRoutes } from "./site/health";
import { importRoutes } from "./site/imports";
import { kitRoutes } from "./site/kit";
import { mediaRoutes } from "./site/media";
import { operationRoutes } from "./site/operations";
import { sellerDownloadRoutes } from "./site/seller-downloads";
import { storefrontRoutes } from "./site/storefront";
import { uploadRoutes } from "./site/uploads";
import { webhookRoutes } from "./site/webhooks";
import { cartOrderRoutes } from "./v1/cart-orders";
import { checkoutRoutes } from "./v1/checkouts";
import { licenseRoutes } from "./v1/licenses";
import { orderRoutes } from "./v1/orders";
import { productRoutes } from "./v1/products";
import { sellerProductRoutes } from "./v1/seller-products";
import { sellerSaleRoutes } from "./v1/seller-sales";

const ROUTERS: Router[] = [
  productRoutes,
  healthRoutes,
  mediaRoutes,
  checkoutRoutes,
  orderRoutes,
  cartOrderRoutes,
  licenseRoutes,
  sellerProductRoutes,
  sellerSaleRoutes,
  webhookRoutes,
  // Before the accounts' routes, which it wraps.
  cartRoutes,
  authRoutes,
  downloadRoutes,
  uploadRoutes,
  sellerDownloadRoutes,
  importRoutes,
  storefrontRoutes,
  kitRoutes,
  operationRoutes,
];

/** Everything that is not a page: the public API in `v1/`, and in `site/` what the pages themselves call. */
export function createApi(): Router {
  const api = createRouter();
  api.onError(problemOf);
  api.notFound(() => problem(404, "not_found", "There is no such route."));
  api.use("/api/v1/*", allowAnySite);
  for (const router of ROUTERS) api.route("/", router);
  addReference(api);
  return api;
}
