import { createRouter, type Router } from "../router";

export const uploadRoutes: Router = createRouter();
