import { createRouter, type Router } from "../router";

export const cartRoutes: Router = createRouter();
