export type SearchPageProps = { searchParams: Promise<Record<string, string | string[] | undefined>> };

/** A page's query, with the first value of a parameter that was given twice. */
export async function queryOf({
  searchParams,
}: SearchPageProps): Promise<Record<string, string | undefined>> {
  const entries = Object.entries(await searchParams);
  return Object.fromEntries(entries.map(([name, value]) => [name, [value].flat()[0]]));
}
