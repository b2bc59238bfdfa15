import { createRouter, type Router } from "../router";

export const webhookRoutes: Router = createRouter();
