import { createRouter, type Router } from "../router";

export const orderRoutes: Router = createRouter();
