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
