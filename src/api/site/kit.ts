import { createRouter, type Router } from "../router";

export const kitRoutes: Router = createRouter();
