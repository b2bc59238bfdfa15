import { createRouter, type Router } from "../router";

export const sellerProductRoutes: Router = createRouter();
