import { createRouter, type Router } from "../router";

export const licenseRoutes: Router = createRouter();
