import { createRouter, type Router } from "../router";

export const downloadRoutes: Router = createRouter();
