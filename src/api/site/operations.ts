import { createRouter, type Router } from "../router";

export const operationRoutes: Router = createRouter();
