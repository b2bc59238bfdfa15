import { prepared, type Statement } from "@/lib/db/prepared";
import { listPool } from "./list-pool";
import type { NumberSet } from "./number-set";
import { PRODUCT_COLUMNS, type ProductRecord } from "./read-products";
import { ORDERS, type Selection, testsPrices, type Words } from "./selection";

export type ListedRecord = ProductRecord & { tier: number; rank: number };

type Extent = "range" | "ahead";

const statements: Map<string, Statement<never>> = new Map();

/**
 * The parts that every list's SQL shares. Only the shape of a selection goes into it; every value is a parameter.
 * An `offset 0` keeps the planner from merging a step into the next.
 */
export class ListStatement {
  private readonly values: unknown[] = [];
  private readonly key: string[];
  readonly order: string;

  constructor(
    private readonly selection: Selection,
    private readonly words: Words | undefined,
  ) {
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

  inPriceRange(): string {
    const { minPrice, maxPrice } = this.selection;
    const from = minPrice === undefined ? "true" : `l.price >= ${this.bind(minPrice)}`;
    return maxPrice === undefined ? from : `${from} and l.price <= ${this.bind(maxPrice)}`;
  }

  isAmong(candidates: NumberSet | undefined): string {
    if (!candidates) return "true";
    // A product that is newer than the set lies past its end.
    return `case when l.number < ${this.bind(candidates.bound)} then get_bit(${this.bind(candidates.bits)}::bytea, l.number) = 1 end`;
  }

  private afterCursor(): string {
    const { after, sort } = this.selection;
    if (!after) return "true";
    const { rank, direction } = ORDERS[sort];
    const last = (rank ? [after.rank, after.id] : [after.id]).map((value) => this.bind(value));
    return `(${this.key}) ${direction === "asc" ? ">" : "<"} (${last})`;
  }

  /** As far as the sort's index alone can narrow them. */
  listingsInOrder(): string {
    const priced = testsPrices(this.selection) ? "true" : this.inPriceRange();
    return `select * from listings l where ${this.inFacet()} and ${priced} and ${this.afterCursor()} order by ${this.order}`;
  }

  /** Candidates may be out of date, so each is held against its document. */
  private matchesDocument(): string {
    const { words, selection } = this;
    if (!words && selection.facets.length === 1) return "";
    const tests = [`d.facets @> ${this.bind(selection.facets)}`];
    if (words) {
      const matches = `@@ ${this.bind(words.tsquery)}::tsquery`;
      tests.push(`d.${words.within === "name" ? "name_words" : "all_words"} ${matches}`);
      if (words.within === "rest") tests.push(`not d.name_words ${matches}`);
    }
    return `and (select ${tests.join(" and ")} from search_documents d where d.product_id = l.product_id)`;
  }

  runSorted(source: string): Promise<ListedRecord[]> {
    return this.run(
      `select * from (${source} offset 0) l where ${this.afterCursor()} order by ${this.order}`,
    );
  }

  /** `source` gives listings in order, so that products are read only until the page is full. */
  run(source: string): Promise<ListedRecord[]> {
    const { sort, withinShop, limit } = this.selection;
    const { rank } = ORDERS[sort];
    const text = `
      select ${Number(this.words?.within === "rest")} as tier, ${rank ? `l.${rank}` : "0"} as rank, product.*
      from (${source} offset 0) l, lateral (
        select ${PRODUCT_COLUMNS} from products p join tenants t on t.id = p.tenant_id
        where p.id = l.product_id and t.suspended_at is null ${withinShop ? "" : "and t.payouts_ready"}
          ${this.matchesDocument()} offset 0
      ) product
      order by ${this.order} limit ${this.bind(limit)}`;
    return this.send(text);
  }

  /** Which is shorter than its given length, if either is: the price range, or the listings ahead of the cursor. */
  async findShorter(lengths: Record<Extent, number>): Promise<Extent | undefined> {
    const isShort = (listings: string, length: number): string => {
      const limit = this.bind(length);
      return `(select count(*) from (${listings} limit ${limit}) l) < ${limit}`;
    };
    const isRangeShort =
      testsPrices(this.selection) &&
      isShort(
        `select from listings l where ${this.inFacet()} and ${this.inPriceRange()} order by l.price`,
        lengths.range,
      );
    const isAheadShort = isShort(this.listingsInOrder(), lengths.ahead);
    const [row] = await this.send<{ extent?: Extent }>(`
      select case when ${isRangeShort} then 'range' when ${isAheadShort} then 'ahead' end as extent`);
    return row?.extent;
  }

  private send<Row>(text: string): Promise<Row[]> {
    const statement = statements.get(text) ?? prepared(text);
    statements.set(text, statement);
    return statement(listPool(), this.values);
  }
}
