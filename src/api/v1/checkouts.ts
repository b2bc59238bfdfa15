import { createRouter, type Router } from "../router";

export const checkoutRoutes: Router = createRouter();
