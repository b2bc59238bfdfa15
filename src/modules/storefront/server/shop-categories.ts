import { db } from "@/lib/db/client";
import { prepared, type Statement } from "@/lib/db/prepared";
import { CATEGORIES, type Category } from "@/modules/products/categories";
import { categoryFacet, shopFacet } from "@/modules/products/server/facets";

// A shop can hold any number of products, so only its newest are asked.
const selectFacets: Statement<{ facet: string }> = prepared(`
  select distinct unnest(d.facets) as facet
  from (select product_id from listings where facet = $1 order by product_id desc limit 500) l,
    lateral (select facets from search_documents where product_id = l.product_id offset 0) d`);

/** The part of the category tree that a shop has products in. */
export async function listShopCategories(slug: string): Promise<Category[]> {
  const facets = new Set((await selectFacets(db(), [shopFacet(slug)])).map((row) => row.facet));
  const isUsed = (category: Category): boolean => facets.has(categoryFacet(category.path));
  return CATEGORIES.filter(isUsed).map((parent) => ({ ...parent, children: parent.children.filter(isUsed) }));
}
