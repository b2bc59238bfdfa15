import { type SQL, sql } from "drizzle-orm";
import { db } from "@/lib/db/client";
import { escapeLike, PAGE_SIZE, type Page, type PageQuery, pageOf } from "@/lib/db/paging";
import { AppError } from "@/lib/errors";
import { jobQueue } from "@/lib/jobs/queue";

export type FailedJob = {
  /** Its place in the list. */
  id: string;
  jobId: string;
  name: string;
  subject: string;
  error: string;
  attempts: number;
  /** Null once it has used up its attempts. */
  nextAttempt: string | null;
};

// pg-boss has no call that lists jobs by state across queues. A mail's text stays out: it can hold a private link.
const FAILED_JOBS: SQL = sql`(
  select to_char(created_on at time zone 'UTC', 'YYYYMMDDHH24MISSUS') || id as id, id as "jobId", name,
    coalesce(concat(data #>> '{mail,to}', ': ') || (data #>> '{mail,subject}'), nullif(data::text, '{}'), '') as subject,
    coalesce(output ->> 'message', output #>> '{value,message}', 'No reason was recorded.') as error,
    retry_count + 1 as attempts,
    case when state = 'retry' then to_json(start_after) end as "nextAttempt"
  from pgboss.job where state in ('retry', 'failed')) as failed`;

/** Jobs whose last attempt failed, whether or not another is planned. */
export async function listFailedJobs({ q = "", cursor }: PageQuery = {}): Promise<Page<FailedJob>> {
  const { rows } = await db().execute<FailedJob>(sql`
    select * from ${FAILED_JOBS}
    where concat_ws(' ', name, subject, error) ilike ${`%${escapeLike(q.trim())}%`}
      ${cursor ? sql`and id < ${cursor}` : sql``}
    order by id desc limit ${PAGE_SIZE + 1}`);
  return pageOf(rows);
}

export async function countFailedJobs(): Promise<number> {
  const { rows } = await db().execute<{ count: number }>(sql`select count(*)::int from ${FAILED_JOBS}`);
  return rows[0]?.count ?? 0;
}

async function retryWhere(condition: SQL): Promise<number> {
  const { rows } = await db().execute<{ name: string; ids: string[] }>(sql`
    select name, array_agg(id::text) as ids from pgboss.job
    where state in ('retry', 'failed') and ${condition} group by name`);
  for (const { name, ids } of rows) {
    await jobQueue().retry(name, ids);
    await db().execute(sql`
      update pgboss.job set start_after = now()
      where name = ${name} and id = any(${sql.param(ids)}::uuid[]) and state = 'retry'`);
  }
  return rows.length;
}

/** Runs a job now, instead of after its delay or never. */
export async function retryJob(name: string, jobId: string): Promise<void> {
  if ((await retryWhere(sql`name = ${name} and id = ${jobId}`)) === 0) {
    throw new AppError(409, "not_failed", "This job is already running or done.");
  }
}

export async function retryAllJobs(): Promise<void> {
  await retryWhere(sql`true`);
}
