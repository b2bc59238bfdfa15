export const NEW_SHOP_URL: string = "/dashboard/new";

/** A page of a shop's dashboard. Empty parameters are left out. */
export function dashboardUrl(
  slug: string,
  path: string = "",
  query: Record<string, string | undefined> = {},
): string {
  const search = new URLSearchParams(
    Object.entries(query).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
  return `/dashboard/${slug}${path}${search.size > 0 ? `?${search}` : ""}`;
}

// Uploads and downloads stream through the API, which a server action could not do.

export function uploadUrl(slug: string, path: string): string {
  return `/api/uploads/${slug}${path}`;
}

export function downloadUrl(slug: string, path: string): string {
  return `/api/dashboard/${slug}${path}`;
}
