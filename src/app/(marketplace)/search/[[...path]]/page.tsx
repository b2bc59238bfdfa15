import type { Metadata } from "next";
import type { ReactNode } from "react";
import { queryOf, type SearchPageProps } from "@/lib/search-params";
import { type Filters, filtersIn } from "@/modules/storefront/filters";
import { UNLISTED } from "@/modules/storefront/seo/metadata";
import { categoryAt } from "@/modules/storefront/server/lookups";
import { BrowseView, browseTitle } from "@/modules/storefront/ui/browse/browse-view";

// A cached page cannot read its query, so next.config.ts sends a category with filters here.

type Props = SearchPageProps & { params: Promise<{ path?: string[] }> };

async function filtersOf(props: Props): Promise<Filters> {
  const { path } = await props.params;
  return { ...filtersIn(await queryOf(props)), ...(path && { category: categoryAt(path).path }) };
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: browseTitle(await filtersOf(props)), ...UNLISTED };
}

export default async function SearchPage(props: Props): Promise<ReactNode> {
  return <BrowseView filters={await filtersOf(props)} />;
}
