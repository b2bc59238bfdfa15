import { prepared, type Statement } from "@/lib/db/prepared";
import type { Transaction } from "@/lib/db/transaction";
import { wordsOf } from "../words";
import { facetsOf } from "./facets";
import { addPostings } from "./postings";
import type { Indexed } from "./search-keys";
import { addToVocabulary } from "./vocabulary";

type Indexable = {
  id: string;
  shop: string;
  name: string;
  description: string;
  category: string | null;
  tags: string[];
};

// The start of a description says what a product is; indexing 100 KB of it would only add noise.
const INDEXED_DESCRIPTION_LENGTH: number = 10_000;

// Two imaginary three-star reviews keep one five-star review from beating a hundred that average 4.9.
const RATING_RANK: string =
  "case when p.rating_count = 0 then 0 else (p.rating_sum + 6) * 1000::bigint / (p.rating_count + 2) end";

type Numbered = { id: string; number: number };

const removeListings: Statement<Numbered> = prepared(`
  with removed as (delete from search_documents where product_id = any($1) returning product_id, number, facets),
  unlisted as (
    delete from listings where ctid = any(array(
      select (select l.ctid from listings l where l.facet = f.facet and l.product_id = r.product_id)
      from removed r, unnest(r.facets) as f(facet)))
  )
  select product_id as id, number from removed`);

const selectOnSale: Statement<Indexable> = prepared(`
  select p.id, t.slug as shop, p.name, left(p.description, ${INDEXED_DESCRIPTION_LENGTH}) as description, p.category, p.tags
  from products p join tenants t on t.id = p.tenant_id
  where p.id = any($1) and p.status = 'published' and p.hidden_at is null`);

const insertListings: Statement<Numbered & { price: number }> = prepared(`
  with given as (
    select d.id, coalesce(d.number, nextval('search_numbers'))::int as number, d.facets, d.name, d.all, p.*
    from json_to_recordset($1) as d(id text, number int, facets text[], name text, "all" text),
    lateral (
      select p.units_sold, ${RATING_RANK} as rating,
        (select min(v.price) from variants v where v.product_id = p.id and v.archived_at is null) as price
      from products p where p.id = d.id offset 0
    ) p
  ), documents as (
    insert into search_documents (product_id, number, facets, price, units_sold, rating, name_words, all_words)
    select id, number, facets, price, units_sold, rating, name::tsvector, given.all::tsvector from given
  ), listed as (
    insert into listings (facet, product_id, number, price, units_sold, rating)
    select unnest(facets), id, number, price, units_sold, rating from given
  )
  select id, number, price from given`);

const updateRanks: Statement<never> = prepared(`
  with documents as (
    update search_documents d set units_sold = p.units_sold, rating = ${RATING_RANK}
    from products p where p.id = any($1) and d.product_id = p.id
    returning d.product_id, d.facets, d.units_sold, d.rating
  )
  update listings l set units_sold = d.units_sold, rating = d.rating
  from documents d, unnest(d.facets) as f(facet)
  where l.facet = f.facet and l.product_id = d.product_id`);

function describe(product: Indexable): Omit<Indexed, "number" | "price"> {
  const { name, shop, tags, category, description } = product;
  // A shop is found by its address, which unlike its name never changes.
  const allWords = wordsOf([name, shop, ...tags, category, description].join(" "));
  return { facets: facetsOf(product), nameWords: wordsOf(name), allWords };
}

/** Rebuilds what lists and search know of these products. The caller holds their row locks. */
export async function refreshListings(tx: Transaction, productIds: string[]): Promise<void> {
  const before = new Map((await removeListings(tx, [productIds])).map(({ id, number }) => [id, number]));
  const described = new Map((await selectOnSale(tx, [productIds])).map((each) => [each.id, describe(each)]));
  const documents = [...described].map(([id, { facets, nameWords, allWords }]) => ({
    id,
    number: before.get(id),
    facets,
    name: nameWords.join(" "),
    all: allWords.join(" "),
  }));
  const indexed = (await insertListings(tx, [JSON.stringify(documents)])).flatMap((row) => {
    const description = described.get(row.id);
    return description ? { ...description, ...row } : [];
  });
  await addPostings(tx, indexed, [...before.values()]);
  await addToVocabulary(tx, new Set(indexed.flatMap((product) => product.allWords)));
}

/** The cheap part of `refreshListings`, for when only sales or ratings changed. */
export async function refreshRanks(tx: Transaction, productIds: string[]): Promise<void> {
  await updateRanks(tx, [productIds]);
}
