import type { MetadataRoute } from "next";
import { marketplaceUrl } from "@/lib/public-settings";

export const dynamic = "force-dynamic";

export default function robots(): MetadataRoute.Robots {
  const personal = ["/account", "/admin", "/dashboard", "/library", "/orders/", "/outbox"];
  // Filters combine without end, and each combination is rendered anew.
  const filtered = ["q", "tag", "min", "max", "sort"].flatMap((name) => [`/*?${name}=`, `/*&${name}=`]);

  return {
    rules: { userAgent: "*", disallow: [...personal, ...filtered] },
    sitemap: marketplaceUrl("/sitemap.xml"),
  };
}
