import { notFoundError } from "@/lib/errors";
import { storage } from "@/lib/storage/storage";
import { createRouter, type Router } from "../router";

export const mediaRoutes: Router = createRouter();

mediaRoutes.get("/media/:name{[0-9a-f]+-[0-9]+\\.webp}", async (context) => {
  const body = await storage().get(`media/${context.req.param("name")}`);
  if (!body) throw notFoundError("picture");
  return context.body(await new Response(body).arrayBuffer(), 200, {
    "content-type": "image/webp",
    "cache-control": "public, max-age=31536000, immutable",
  });
});
