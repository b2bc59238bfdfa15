import { prepared, type Statement } from "@/lib/db/prepared";
import type { Sort } from "../product";
import type { Cursor } from "./cursor";
import { PRODUCT_COLUMNS, type ProductRecord } from "./read-products";

export type ListedRecord = ProductRecord & { rank: number };

export type Selection = {
  sort: Sort;
  /** The first is walked; the others filter. */
  facets: string[];
  minPrice: number | undefined;
  maxPrice: number | undefined;
  /** Within one shop, products show even while it cannot be paid; its page says so. */
  withinShop: boolean;
  after: Cursor | undefined;
  limit: number;
  words?: { tsquery: string; marks: number; where: "name" | "not-name" | "anywhere" };
};

/**
 * `walk` follows the sort's index and tests each product, which is quickest when many match. `lookup` fetches every
 * match from the index of words or of prices and sorts them, which is quickest when few do.
 */
export type Strategy = "walk" | "lookup";

// A walk that finds less than a page in this many products gives up.
const WALK_LENGTH: number = 1500;
// Unless their marks rule most of them out, which costs a twentieth of reading them.
const SKIM_LENGTH: number = 16_000;

const ORDERS: Record<Sort, { rank?: string; direction: "asc" | "desc" }> = {
  relevance: { rank: "units_sold", direction: "desc" },
  newest: { direction: "desc" },
  "best-selling": { rank: "units_sold", direction: "desc" },
  "top-rated": { rank: "rating", direction: "desc" },
  "price-asc": { rank: "price", direction: "asc" },
  "price-desc": { rank: "price", direction: "desc" },
};

const statements: Map<string, Statement<ListedRecord>> = new Map();

/** Whether a walk tests for something that a lookup could fetch instead. */
export function mayGiveUp({ words, minPrice, maxPrice, sort }: Selection): boolean {
  return Boolean(words) || ((minPrice ?? maxPrice) !== undefined && ORDERS[sort].rank !== "price");
}

/** Only the shape of a selection goes into the SQL; every value is a parameter. */
export function listStatement(
  selection: Selection,
  strategy: Strategy,
): [Statement<ListedRecord>, unknown[]] {
  const { facets, words, after } = selection;
  const { rank, direction } = ORDERS[selection.sort];
  const values: unknown[] = [];
  const bind = (value: unknown): string => `$${values.push(value)}`;

  const key = rank ? [`l.${rank}`, "l.product_id"] : ["l.product_id"];
  const order = key.map((column) => `${column} ${direction}`).join(", ");

  const listed = [`l.facet = ${bind(facets[0])}`];
  const priced: string[] = [];
  if (selection.minPrice !== undefined) priced.push(`l.price >= ${bind(selection.minPrice)}`);
  if (selection.maxPrice !== undefined) priced.push(`l.price <= ${bind(selection.maxPrice)}`);
  // An index that is sorted by price can start and stop at the range itself.
  if (rank === "price" || strategy === "lookup") listed.push(...priced.splice(0));
  if (after) {
    const last = (rank ? [after.rank, after.id] : [after.id]).map(bind);
    listed.push(`(${key}) ${direction === "asc" ? ">" : "<"} (${last})`);
  }

  const matching = facets.length > 1 ? [`d.facets @> ${bind(facets.slice(1))}`] : [];
  if (words) {
    const tsquery = `${bind(words.tsquery)}::tsquery`;
    matching.push(words.where === "name" ? `d.name_words @@ ${tsquery}` : `d.all_words @@ ${tsquery}`);
    if (words.where === "not-name") matching.push(`not d.name_words @@ ${tsquery}`);
  }

  // `offset 0` keeps the planner from merging a step into the next.
  const [isListed, matches] = [listed.join(" and "), matching.join(" and ")];
  const listings = `select * from listings l where ${isListed}`;
  const test =
    matches &&
    `, lateral (select from search_documents d where d.product_id = l.product_id and ${matches} offset 0) d`;

  function walk(): string {
    const isSkimmed = words && words.marks !== 0 && priced.length === 0;
    const limit = mayGiveUp(selection) ? `limit ${WALK_LENGTH}` : "offset 0";
    const marks = isSkimmed && bind(words.marks);
    const candidates = marks
      ? `select * from (${listings} order by ${order} limit ${SKIM_LENGTH}) l
         where l.${words.where === "name" ? "name_marks" : "all_marks"} & ${marks} = ${marks}`
      : listings;
    return `(select * from (${candidates} order by ${order} ${limit}) l where ${priced.join(" and ") || "true"}) l ${test}`;
  }

  function lookup(): string {
    if (!words)
      return `(select * from (${listings} order by l.price offset 0) l order by ${order} offset 0) l ${test}`;
    return `(select l.* from search_documents d, lateral (${listings} and l.product_id = d.product_id offset 0) l
      where ${matches} order by ${order} offset 0) l`;
  }

  const text = `
    select ${rank ? `l.${rank}` : "0"} as rank, product.*
    from ${strategy === "walk" ? walk() : lookup()}, lateral (
      select ${PRODUCT_COLUMNS} from products p join tenants t on t.id = p.tenant_id
      where p.id = l.product_id and t.suspended_at is null ${selection.withinShop ? "" : "and t.payouts_ready"} offset 0
    ) product
    order by ${order} limit ${bind(selection.limit)}`;

  const statement = statements.get(text) ?? prepared<ListedRecord>(text);
  statements.set(text, statement);
  return [statement, values];
}
