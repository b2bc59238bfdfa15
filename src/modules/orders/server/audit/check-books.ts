import type { Transaction } from "@/lib/db/transaction";

// Each query returns a sentence for every row that breaks its rule. The amounts are worked out again here, in SQL and
// from the sales alone, so that a mistake in the code that wrote them shows as well.

const ORDER_TOTALS: string = `
  select format('Order %s totals %s, but its sales add up to %s.', o.id, o.total, coalesce(sum(s.total), 0))
  from orders o left join sales s on s.order_id = o.id
  group by o.id having o.total <> coalesce(sum(s.total), 0)`;

const ORDER_STATUSES: string = `
  select format('Order %s is %s, which its sales contradict.', o.id, o.status)
  from orders o join sales s on s.order_id = o.id
  group by o.id
  having bool_or((s.paid_at is null) <> (o.paid_at is null))
    or (o.status = 'refunded') <> (o.total > 0 and bool_and(s.total = 0 or s.revoked_at is not null))`;

const SALE_LINES: string = `
  select format('Sale %s does not add up to its lines.', s.id)
  from sales s left join order_lines l on l.sale_id = s.id
  group by s.id
  having (s.subtotal, s.discount) is distinct from (sum(l.unit_price::bigint * l.quantity), sum(l.discount))`;

const SALE_REFUNDS: string = `
  select format('Sale %s does not agree with its refunds and disputes.', s.id)
  from sales s left join refunds r on r.sale_id = s.id and r.status in ('pending', 'succeeded')
  group by s.id
  having s.refunded <> coalesce(sum(r.amount) filter (where r.source <> 'dispute'), 0)
    or s.disputed <> coalesce(sum(r.amount) filter (where r.source = 'dispute'), 0)
    or (s.revoked_at is not null) <>
      coalesce(s.total = sum(r.amount) filter (where r.source <> 'dispute' or r.status = 'succeeded'), false)`;

const RESERVED_STOCK: string = `
  select format('Variant %s has %s reserved, but open checkouts hold %s.', v.id, v.reserved, coalesce(held.units, 0))
  from variants v left join (
    select l.variant_id, sum(l.quantity) as units
    from orders o join sales s on s.order_id = o.id join order_lines l on l.sale_id = s.id
    where o.status = 'pending' and l.from_stock group by l.variant_id
  ) held on held.variant_id = v.id
  where v.reserved <> coalesce(held.units, 0)`;

const DISCOUNT_USES: string = `
  select format('Discount code %s counts %s uses, but %s orders have it.', d.id, d.uses, count(s.id))
  from discount_codes d
  left join (sales s join orders o on o.id = s.order_id and o.status not in ('expired', 'failed'))
    on s.discount_code_id = d.id
  group by d.id having d.uses <> count(s.id)`;

const BALANCED_ENTRIES: string = `
  select format('The ledger''s %s entry for sale %s adds up to %s, not to zero.', kind, sale_id, sum(amount))
  from ledger group by sale_id, kind, reference having sum(amount) <> 0`;

const LEDGER_OWNERS: string = `
  select distinct format('The ledger has sale %s under another shop or currency, or before it was paid.', s.id)
  from ledger l join sales s on s.id = l.sale_id
  where l.tenant_id <> s.tenant_id or l.currency <> s.currency or s.paid_at is null`;

const BALANCES: string = `
  with facts as (
    select s.id, s.total - s.refunded - s.disputed as kept,
      s.fee - coalesce(round(s.fee::numeric(40, 20) * (s.refunded + s.disputed) / nullif(s.total, 0)), 0) as fee,
      (select coalesce(sum(amount), 0) from transfers where sale_id = s.id and status = 'done') as sent,
      (select coalesce(sum(excess), 0) from refunds where sale_id = s.id and status in ('pending', 'succeeded')) as excess
    from sales s where s.paid_at is not null
  ), expected as (
    select id as sale_id, account, amount from facts, lateral (values
      ('buyer', excess - kept), ('fees', fee), ('owed', kept - fee - sent), ('paid_out', sent), ('losses', -excess)
    ) as balance(account, amount)
  ), booked as (select sale_id, account, sum(amount) as amount from ledger group by sale_id, account)
  select format('The ledger has %s in "%s" for sale %s, where %s belongs.',
    coalesce(booked.amount, 0), account, sale_id, coalesce(expected.amount, 0))
  from expected full join booked using (sale_id, account)
  where coalesce(booked.amount, 0) <> coalesce(expected.amount, 0)`;

const RULES: string[] = [
  ORDER_TOTALS,
  ORDER_STATUSES,
  SALE_LINES,
  SALE_REFUNDS,
  RESERVED_STOCK,
  DISCOUNT_USES,
  BALANCED_ENTRIES,
  LEDGER_OWNERS,
  BALANCES,
];

/** Checks orders, stock, discount codes and the ledger against each other. */
export async function checkBooks(tx: Transaction): Promise<string[]> {
  const { rows } = await tx.$client.query<{ format: string }>(
    RULES.map((rule) => `(${rule})`).join(" union all "),
  );
  return rows.map((row) => row.format);
}
