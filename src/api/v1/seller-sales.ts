import { createRouter, type Router } from "../router";

export const sellerSaleRoutes: Router = createRouter();
