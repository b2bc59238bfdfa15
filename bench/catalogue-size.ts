import { SORTS } from "@/modules/products/product";
import { type Funroad, fetchProducts, finishJobs, launchFunroad } from "./support/funroad";
import { check, p95sInTurn, readJson, type Task } from "./support/load";
import { figure, printTable } from "./support/report";

const SIZES: number[] = [1000, 100_000, 1_000_000];
const REQUESTS: number = 400;

async function column(funroad: Funroad, query: string): Promise<string[]> {
  const { rows } = await funroad.database.query({ text: query, rowMode: "array" });
  return rows.map((row) => String(row[0]));
}

/** The most used facets of a kind, so that the smallest catalogue has full pages to show too. */
function facets(funroad: Funroad, prefix: string): Promise<string[]> {
  const query = `select substr(facet, 3) from listings where facet like '${prefix}:%' group by facet order by count(*) desc, facet limit 3`;
  return column(funroad, query);
}

async function filtersFor(funroad: Funroad): Promise<Record<string, string[]>> {
  return {
    "In a shop": (await facets(funroad, "s")).map((shop) => `shop=${shop}`),
    "In a category": (await facets(funroad, "c")).map((category) => `category=${category}`),
    "With a tag": (await facets(funroad, "t")).map((tag) => `tag=${tag}`),
    "In a price range": ["minPrice=1000&maxPrice=2500", "minPrice=500&maxPrice=5000"],
    "In a range of 1% of the products": ["minPrice=10000&maxPrice=10300"],
  };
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

async function tasksFor(funroad: Funroad, size: number): Promise<Record<string, Task>> {
  const sorts = SORTS.filter((sort) => sort !== "relevance");
  const underEachSort = (queries: string[]): string[] =>
    sorts.flatMap((sort) => queries.map((query) => `${query}&sort=${sort}`));
  const ids = await column(funroad, "select product_id from search_documents order by random() limit 1000");
  const words = await column(
    funroad,
    "select word from ts_stat('select name_words from search_documents order by product_id limit 5000') where word ~ '^[a-z]{3,}$' order by ndoc desc, word limit 10",
  );
  const searching =
    (queries: string[], atLeast: number = 1): Task =>
    async (sequence) => {
      const query = `q=${queries[sequence % queries.length]}`;
      check((await fetchProducts(funroad, query)).items.length >= atLeast, `Nothing was found for ${query}`);
    };
  const filters = await filtersFor(funroad);
  const pairs = words.flatMap((word, index) => words.slice(0, index).map((other) => `${word} ${other}`));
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
    "Search, two of them": searching(pairs, 0),
    "Search, their first letters": searching(words.map((word) => word.slice(0, 2))),
    "Search, those of two": searching(
      pairs.map((pair) => pair.replace(/(\w\w)\w+/g, "$1")),
      0,
    ),
    "Search, with a typo": searching(words.map((word) => `${word.slice(0, 2)}x${word.slice(3)}`)),
    "Search, sorted by price": searching(words.map((word) => `${word}&sort=price-asc`)),
    ...Object.fromEntries(
      Object.entries(filters).map(([name, queries]) => [
        `Search, ${name.toLowerCase()}`,
        searching(
          words.flatMap((word) => queries.map((query) => `${word}&${query}`)),
          0,
        ),
      ]),
    ),
  };
}

async function fill(funroad: Funroad, size: number): Promise<void> {
  console.error(`Adding ${figure(size)} products.`);
  await funroad.command("seed", "--products", String(size));
  await finishJobs(funroad);
  await funroad.database.query("vacuum analyze");
  await funroad.database.query("checkpoint");
}

/** Each size is a marketplace of its own, and all of them run at once. */
export async function measureCatalogueSizes(): Promise<void> {
  await using running = new AsyncDisposableStack();
  const rows = new Map<string, Task[]>();
  for (const size of SIZES) {
    const funroad = running.use(await launchFunroad());
    await fill(funroad, size);
    for (const [name, task] of Object.entries(await tasksFor(funroad, size)))
      rows.set(name, [...(rows.get(name) ?? []), task]);
  }

  const table = [];
  for (const [name, tasks] of rows) {
    const [smallest = Number.NaN, ...larger] = await p95sInTurn(tasks, REQUESTS);
    table.push([name, smallest, ...larger, `${figure(Math.max(...larger) / smallest)}×`]);
  }
  printTable(["p95 in ms, one client, uncached", ...SIZES.map(figure), "Growth"], table);
}
