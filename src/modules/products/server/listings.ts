import { prepared, type Statement } from "@/lib/db/prepared";
import type { Transaction } from "@/lib/db/transaction";
import { wordsOf } from "../words";
import { facetsOf } from "./facets";
import { marksOf } from "./marks";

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

const removeListings: Statement<never> = prepared(`
  with removed as (delete from search_documents where product_id = any($1) returning product_id, facets)
  delete from listings where ctid = any(array(
    select (select l.ctid from listings l where l.facet = f.facet and l.product_id = r.product_id)
    from removed r, unnest(r.facets) as f(facet)))`);

const selectOnSale: Statement<Indexable> = prepared(`
  select p.id, t.slug as shop, p.name, left(p.description, ${INDEXED_DESCRIPTION_LENGTH}) as description, p.category, p.tags
  from products p join tenants t on t.id = p.tenant_id
  where p.id = any($1) and p.status = 'published' and p.hidden_at is null`);

const insertListings: Statement<never> = prepared(`
  with given as (
    select d.*, p.*
    from json_to_recordset($1) as d(id text, facets text[], name text, rest text, "nameMarks" bigint, "allMarks" bigint),
    lateral (
      select p.units_sold, ${RATING_RANK} as rating,
        (select min(v.price) from variants v where v.product_id = p.id and v.archived_at is null) as price
      from products p where p.id = d.id offset 0
    ) p
  ), documents as (
    insert into search_documents (product_id, facets, price, units_sold, rating, name_words, all_words)
    select id, facets, price, units_sold, rating, name::tsvector, (name || ' ' || rest)::tsvector from given
  )
  insert into listings (facet, product_id, price, units_sold, rating, name_marks, all_marks)
  select unnest(facets), id, price, units_sold, rating, "nameMarks", "allMarks" from given`);

const insertWords: Statement<never> = prepared(`
  insert into search_words (word)
  select word from unnest($1::text[]) as new(word)
  where (select 1 from search_words known where known.word = new.word limit 1) is null`);

const updateRanks: Statement<never> = prepared(`
  with documents as (
    update search_documents d set units_sold = p.units_sold, rating = ${RATING_RANK}
    from products p where p.id = any($1) and d.product_id = p.id
    returning d.product_id, d.facets, d.units_sold, d.rating
  )
  update listings l set units_sold = d.units_sold, rating = d.rating
  from documents d, unnest(d.facets) as f(facet)
  where l.facet = f.facet and l.product_id = d.product_id`);

/** Rebuilds what lists and search know of these products. The caller holds their row locks. */
export async function refreshListings(tx: Transaction, productIds: string[]): Promise<void> {
  await removeListings(tx, [productIds]);
  const vocabulary = new Set<string>();
  const documents = (await selectOnSale(tx, [productIds])).map((product) => {
    const name = wordsOf(product.name);
    // A shop is found by its address, which unlike its name never changes.
    const rest = wordsOf([product.shop, ...product.tags, product.category, product.description].join(" "));
    const all = [...name, ...rest];
    for (const word of all) vocabulary.add(word);
    return {
      id: product.id,
      facets: facetsOf(product),
      name: name.join(" "),
      rest: rest.join(" "),
      nameMarks: marksOf(name),
      allMarks: marksOf(all),
    };
  });
  await insertListings(tx, [JSON.stringify(documents)]);
  await insertWords(tx, [[...vocabulary]]);
}

/** The cheap part of `refreshListings`, for when only sales or ratings changed. */
export async function refreshRanks(tx: Transaction, productIds: string[]): Promise<void> {
  await updateRanks(tx, [productIds]);
}
