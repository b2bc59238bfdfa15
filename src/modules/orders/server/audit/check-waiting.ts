import { prepared, type Statement } from "@/lib/db/prepared";

/** Money that a job has yet to move. That is normal for a while, and after an hour it needs an operator. */
export const selectWaiting: Statement<{ message: string; overdue: boolean }> = prepared(`
  select
    format(case when sum(amount) > 0 then 'Sale %s has %s waiting to go to its seller.'
      else 'Sale %s has %s waiting to come back from its seller.' end, sale_id, abs(sum(amount))) as message,
    max(created_at) < now() - interval '1 hour' as overdue
  from ledger where account = 'owed' group by sale_id having sum(amount) <> 0
  union all
  select format('Refund %s of %s is waiting to go to Stripe.', id, amount), created_at < now() - interval '1 hour'
  from refunds where status = 'requested'`);
