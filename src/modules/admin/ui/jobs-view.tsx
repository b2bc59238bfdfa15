import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { SearchForm } from "@/components/ui/search-form";
import { formatDateTime } from "@/lib/dates";
import { retryAllJobsAction, retryJobAction } from "../actions";
import type { FailedJob } from "../server/failed-jobs";
import { ActionButton } from "./action-button";
import { Listing, type ListProps, RowText } from "./listing";

function jobRow(job: FailedJob): ReactNode {
  return (
    <>
      <RowText title={job.name}>
        <p className="line-clamp-2">{job.subject}</p>
        <p className="text-destructive">{job.error}</p>
        Attempts: {job.attempts}
        {job.nextAttempt && ` · next at ${formatDateTime(job.nextAttempt)}`}
      </RowText>
      {job.nextAttempt ? (
        <Badge variant="warning">Will retry</Badge>
      ) : (
        <Badge variant="destructive">Given up</Badge>
      )}
      <ActionButton action={retryJobAction.bind(null, job.name, job.jobId)} done="The job runs in a moment.">
        Retry now
      </ActionButton>
    </>
  );
}

export function JobsView({ page, query }: ListProps<FailedJob>): ReactNode {
  return (
    <>
      <SearchForm label="Job, ID or error" value={query.q} />
      {page.items.length > 1 && (
        <ActionButton action={retryAllJobsAction} done="The jobs run in a moment.">
          Retry every failed job
        </ActionButton>
      )}
      <Listing page={page} query={query} things="failed jobs" row={jobRow} />
    </>
  );
}
