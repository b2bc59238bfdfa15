import { createRouter, type Router } from "../router";

export const authRoutes: Router = createRouter();
