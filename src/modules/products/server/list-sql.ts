import { prepared, type Statement } from "@/lib/db/prepared";
import type { Sort } from "../product";
import type { Cursor } from "./cursor";
import { DEFAULT_PAGE_SIZE } from "./list-query";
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
  words?: { tsquery: string; where: "name" | "not-name" | "anywhere" };
};

/**
 * `walk` follows the sort's index and tests each product, which is quickest when many match. `lookup` fetches every
 * match from the word index and sorts them, which is quickest when few do.
 */
export type Strategy = "walk" | "lookup";

// A walk that finds less than a page in this many products gives up.
const WALK_LENGTH: number = 1500;

const ORDERS: Record<Sort, { rank?: string; direction: "asc" | "desc" }> = {
  relevance: { rank: "units_sold", direction: "desc" },
  newest: { direction: "desc" },
  "best-selling": { rank: "units_sold", direction: "desc" },
  "top-rated": { rank: "rating", direction: "desc" },
  "price-asc": { rank: "price", direction: "asc" },
  "price-desc": { rank: "price", direction: "desc" },
};

const statements: Map<string, Statement<ListedRecord>> = new Map();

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
  if (selection.minPrice !== undefined) listed.push(`l.price >= ${bind(selection.minPrice)}`);
  if (selection.maxPrice !== undefined) listed.push(`l.price <= ${bind(selection.maxPrice)}`);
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

  // `offset 0` keeps the planner from turning a lookup per row into a join that reads a whole table.
  const [isListed, matches] = [listed.join(" and "), matching.join(" and ")];
  const source =
    strategy === "lookup"
      ? `(select l.* from search_documents d,
           lateral (select * from listings l where l.product_id = d.product_id and ${isListed} offset 0) l
         where ${matches} order by ${order} offset 0) l`
      : `(select * from listings l where ${isListed} ${words ? `order by ${order} limit ${WALK_LENGTH}` : ""}) l
         ${matches && `, lateral (select from search_documents d where d.product_id = l.product_id and ${matches} offset 0) d`}`;

  // PostgreSQL plans a statement anew on every run when its limit is a parameter.
  const limit = selection.limit === DEFAULT_PAGE_SIZE + 1 ? selection.limit : bind(selection.limit);
  const text = `
    select ${rank ? `l.${rank}` : "0"} as rank, product.*
    from ${source}, lateral (
      select ${PRODUCT_COLUMNS} from products p join tenants t on t.id = p.tenant_id
      where p.id = l.product_id and t.suspended_at is null ${selection.withinShop ? "" : "and t.payouts_ready"} offset 0
    ) product
    order by ${order} limit ${limit}`;

  const statement = statements.get(text) ?? prepared<ListedRecord>(text);
  statements.set(text, statement);
  return [statement, values];
}
