import { prepared, type Statement } from "@/lib/db/prepared";
import { listPool } from "./list-pool";
import { PRODUCT_COLUMNS, type ProductRecord } from "./read-products";
import { ORDERS, type Selection, testsPrices } from "./selection";

export type ListedRecord = ProductRecord & { tier: number; rank: number };

const statements: Map<string, Statement<ListedRecord>> = new Map();

/**
 * The parts that every list's SQL shares. Only the shape of a selection goes into it; every value is a parameter.
 * An `offset 0` keeps the planner from merging a step into the next.
 */
export class ListStatement {
  private readonly values: unknown[] = [];
  private readonly key: string[];
  readonly order: string;

  constructor(private readonly selection: Selection) {
    const { rank, direction } = ORDERS[selection.sort];
    this.key = rank ? [`l.${rank}`, "l.product_id"] : ["l.product_id"];
    this.order = this.key.map((column) => `${column} ${direction}`).join(", ");
  }

  bind(value: unknown): string {
    return `$${this.values.push(value)}`;
  }

  inFacet(): string {
    return `l.facet = ${this.bind(this.selection.facets[0])}`;
  }

  inPriceRange(column: string): string {
    const { minPrice, maxPrice } = this.selection;
    const from = minPrice === undefined ? "true" : `${column} >= ${this.bind(minPrice)}`;
    return maxPrice === undefined ? from : `${from} and ${column} <= ${this.bind(maxPrice)}`;
  }

  afterCursor(): string {
    const { after, sort } = this.selection;
    if (!after) return "true";
    const { rank, direction } = ORDERS[sort];
    const last = (rank ? [after.rank, after.id] : [after.id]).map((value) => this.bind(value));
    return `(${this.key}) ${direction === "asc" ? ">" : "<"} (${last})`;
  }

  /** As far as the sort's index alone can narrow them. */
  listingsInOrder(): string {
    const priced = testsPrices(this.selection) ? "true" : this.inPriceRange("l.price");
    return `select * from listings l where ${this.inFacet()} and ${priced} and ${this.afterCursor()} order by ${this.order}`;
  }

  /** `source` gives listings as `l`, already in order, so that products are read only until the page is full. */
  run(source: string, { tier = "0", order = this.order } = {}): Promise<ListedRecord[]> {
    const { sort, withinShop, limit } = this.selection;
    const { rank } = ORDERS[sort];
    const text = `
      select ${tier} as tier, ${rank ? `l.${rank}` : "0"} as rank, product.*
      from ${source}, lateral (
        select ${PRODUCT_COLUMNS} from products p join tenants t on t.id = p.tenant_id
        where p.id = l.product_id and t.suspended_at is null ${withinShop ? "" : "and t.payouts_ready"} offset 0
      ) product
      order by ${order} limit ${this.bind(limit)}`;

    const statement = statements.get(text) ?? prepared<ListedRecord>(text);
    statements.set(text, statement);
    return statement(listPool(), this.values);
  }
}
