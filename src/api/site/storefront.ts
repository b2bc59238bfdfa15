import { createRouter, type Router } from "../router";

export const storefrontRoutes: Router = createRouter();
