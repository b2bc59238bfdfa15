import { createRouter, type Router } from "../router";

export const importRoutes: Router = createRouter();
