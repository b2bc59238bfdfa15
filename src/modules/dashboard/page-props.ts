import type { SearchPageProps } from "@/lib/search-params";
import type { Tenant } from "@/modules/tenants/schema";

export type ShopPageProps = SearchPageProps & { params: Promise<{ slug: string }> };

/** For the page of one product or sale. */
export type RecordPageProps = { params: Promise<{ slug: string; id: string }> };

export type ShopViewProps = { shop: Tenant; query: Record<string, string | undefined> };
