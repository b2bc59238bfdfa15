import { eq } from "drizzle-orm";
import type { Database } from "@/lib/db/client";
import type { PathPattern } from "@/lib/page-cache/page-cache";
import { reviews } from "@/modules/reviews/schema";
import { tenants } from "@/modules/tenants/schema";
import { productRoute } from "@/modules/tenants/urls";

/** The cached pages on which a person's name stands above a review. */
export async function reviewedPages(database: Database, userId: string): Promise<PathPattern[]> {
  const reviewed = await database
    .select({ slug: tenants.slug, productId: reviews.productId })
    .from(reviews)
    .innerJoin(tenants, eq(tenants.id, reviews.tenantId))
    .where(eq(reviews.userId, userId));
  return reviewed.map(({ slug, productId }) => productRoute(slug, productId));
}
