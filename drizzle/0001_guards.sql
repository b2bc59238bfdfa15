-- Rules that Drizzle's schema cannot express.

create function refuse_ledger_change() returns trigger language plpgsql as $$
begin
  raise exception 'The ledger is append-only.';
end $$;
--> statement-breakpoint
create trigger ledger_append_only before update or delete or truncate on ledger
  for each statement execute function refuse_ledger_change();
--> statement-breakpoint
create function refuse_unbalanced_entry() returns trigger language plpgsql as $$
begin
  if exists (select from added group by sale_id, kind, reference having sum(amount) <> 0) then
    raise exception 'A ledger entry must add up to zero.';
  end if;
  return null;
end $$;
--> statement-breakpoint
create trigger ledger_balanced after insert on ledger referencing new table as added
  for each statement execute function refuse_unbalanced_entry();
--> statement-breakpoint
create function add_to_shop_days() returns trigger language plpgsql as $$
begin
  insert into shop_days (tenant_id, currency, day, sales, revenue, refunded, fees, paid_out)
  select tenant_id, currency, (created_at at time zone 'UTC')::date,
    count(distinct sale_id) filter (where kind = 'sale'),
    coalesce(-sum(amount) filter (where kind = 'sale' and account = 'buyer'), 0),
    coalesce(sum(amount) filter (where kind <> 'sale' and account in ('buyer', 'losses')), 0),
    coalesce(sum(amount) filter (where account = 'fees'), 0),
    coalesce(sum(amount) filter (where account = 'paid_out'), 0)
  from added group by 1, 2, 3;
  return null;
end $$;
--> statement-breakpoint
create trigger ledger_to_shop_days after insert on ledger referencing new table as added
  for each statement execute function add_to_shop_days();
