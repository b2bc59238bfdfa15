type Query = Record<string, string | undefined>;

export const NEW_SHOP_URL: string = "/dashboard/new";

/** Empty parameters are left out. */
function withQuery(path: string, query: Query = {}): string {
  const search = new URLSearchParams(
    Object.entries(query).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
  return search.size > 0 ? `${path}?${search}` : path;
}

export function dashboardUrl(slug: string, path: string = "", query?: Query): string {
  return withQuery(`/dashboard/${slug}${path}`, query);
}

/** Uploads and downloads stream through the API, which a server action could not do. */
export function dashboardApiUrl(slug: string, path: string, query?: Query): string {
  return withQuery(`/api/dashboard/${slug}${path}`, query);
}
