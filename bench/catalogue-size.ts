import { SORTS } from "@/modules/products/product";
import { type Funroad, fetchProducts, launchFunroad } from "./support/funroad";
import { check, type Load, measureWarm, readJson, type Task } from "./support/load";
import { figure, printTable } from "./support/report";

const SIZES: number[] = [1000, 100_000, 1_000_000];
const LOAD: Load = { clients: 1, seconds: 0.6 };

async function column(funroad: Funroad, query: string): Promise<string[]> {
  const { rows } = await funroad.database.query({ text: query, rowMode: "array" });
  return rows.map((row) => String(row[0]));
}

/** The most used facets of a kind in the smallest catalogue, so that every size has full pages to show. */
function facets(funroad: Funroad, prefix: string): Promise<string[]> {
  const query = `select substr(facet, 3) from listings where facet like '${prefix}:%' group by facet order by count(*) desc, facet limit 3`;
  return column(funroad, query);
}

function listing(funroad: Funroad, queries: string[]): Task {
  return async (sequence) => {
    const query = new URLSearchParams(queries[sequence % queries.length]);
    // A price limit that excludes nothing and never repeats keeps the answer out of the cache.
    if (!query.has("maxPrice")) query.set("maxPrice", String(1_000_000 + sequence));
    else query.set("limit", String(24 + (sequence % 2)));
    if (query.has("minPrice")) query.set("minPrice", String(Number(query.get("minPrice")) - (sequence % 97)));
    check((await fetchProducts(funroad, String(query))).items.length > 0, `Nothing was found for ${query}`);
  };
}

async function deepCursor(funroad: Funroad, sort: string, pages: number): Promise<string> {
  let cursor = "";
  for (let page = 0; page < pages; page++) {
    cursor =
      (await fetchProducts(funroad, `sort=${sort}&limit=100${cursor && `&cursor=${cursor}`}`)).nextCursor ??
      cursor;
  }
  return cursor;
}

async function tasksFor(
  funroad: Funroad,
  size: number,
  filters: Record<string, string[]>,
): Promise<Record<string, Task>> {
  const sorts = SORTS.filter((sort) => sort !== "relevance");
  const underEachSort = (queries: string[]): string[] =>
    sorts.flatMap((sort) => queries.map((query) => `${query}&sort=${sort}`));
  const ids = await column(funroad, "select product_id from search_documents order by random() limit 1000");
  const words = await column(
    funroad,
    "select word from ts_stat('select name_words from search_documents order by product_id limit 5000') where word ~ '^[a-z]{5,}$' order by ndoc desc, word limit 10",
  );
  const searching =
    (queries: string[]): Task =>
    (sequence) =>
      fetchProducts(funroad, `q=${queries[sequence % queries.length]}`);
  const deep = await deepCursor(funroad, "price-asc", Math.min(size / 200, 500));

  return {
    ...Object.fromEntries(sorts.map((sort) => [`Sorted by ${sort}`, listing(funroad, [`sort=${sort}`])])),
    ...Object.fromEntries(
      Object.entries(filters).map(([name, queries]) => [
        `${name}, each sort`,
        listing(funroad, underEachSort(queries)),
      ]),
    ),
    "A deep page": listing(funroad, [`sort=price-asc&cursor=${deep}`]),
    "One product": (sequence) =>
      readJson(fetch(`${funroad.url}/api/v1/products/${ids[sequence % ids.length]}`)),
    "Search, the commonest words": searching(words),
    "Search, two of them": searching(words.map((word, index) => `${word} ${words.at(index - 1)}`)),
    "Search, their first letters": searching(words.map((word) => word.slice(0, 2))),
    "Search, with a typo": searching(words.map((word) => `${word.slice(0, 2)}x${word.slice(3)}`)),
    "Search, sorted by price": searching(words.map((word) => `${word}&sort=price-asc`)),
  };
}

export async function measureCatalogueSizes(): Promise<void> {
  await using funroad = await launchFunroad();
  const p95s = new Map<string, number[]>();
  let filters: Record<string, string[]> | undefined;

  for (const [step, size] of SIZES.entries()) {
    await funroad.command("seed", "--products", String(size - (SIZES[step - 1] ?? 0)));
    await funroad.database.query("vacuum analyze");
    await funroad.database.query("checkpoint");
    filters ??= {
      "In a shop": (await facets(funroad, "s")).map((shop) => `shop=${shop}`),
      "In a category": (await facets(funroad, "c")).map((category) => `category=${category}`),
      "With a tag": (await facets(funroad, "t")).map((tag) => `tag=${tag}`),
      "In a price range": ["minPrice=1000&maxPrice=2500", "minPrice=500&maxPrice=5000"],
    };
    for (const [name, task] of Object.entries(await tasksFor(funroad, size, filters))) {
      p95s.set(name, [...(p95s.get(name) ?? []), (await measureWarm(task, LOAD)).p95]);
    }
  }

  printTable(
    ["p95 in ms, one client, uncached", ...SIZES.map(figure), "Growth"],
    [...p95s].map(([name, times]) => [
      name,
      ...times,
      `${figure(Math.max(...times.slice(1)) / (times[0] ?? 0))}×`,
    ]),
  );
}
