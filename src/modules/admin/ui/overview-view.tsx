import { CoinsIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from "@/components/ui/table";
import { formatMoney } from "@/lib/money";
import { getPublicSettings } from "@/lib/public-settings";
import type { Earnings, Month } from "../server/earnings";

const LABELS = {
  fees: "Fees earned",
  taken: "Paid by buyers",
  paidOut: "Paid to sellers",
  owed: "Owed to sellers",
  refunded: "Refunded",
} as const;

const TOTALS = ["fees", "taken", "paidOut", "owed"] as const;
const COLUMNS = ["fees", "taken", "paidOut", "refunded"] as const;

function monthName(month: string): string {
  const options = { month: "long", year: "numeric", timeZone: "UTC" } as const;
  return new Date(month).toLocaleDateString(getPublicSettings().locale, options);
}

function Months({ months }: { months: Month[] }): ReactNode {
  if (months.length === 0) {
    return (
      <EmptyState
        icon={<CoinsIcon />}
        title="No sales yet"
        description="Fees appear here with the first sale."
      />
    );
  }
  return (
    <Table label="Earnings by month" className="whitespace-nowrap">
      <TableHeader>
        <TableRow>
          <TableHead>Month</TableHead>
          {COLUMNS.map((figure) => (
            <TableHead key={figure} className="text-right">
              {LABELS[figure]}
            </TableHead>
          ))}
          <TableHead className="text-right">Sales</TableHead>
        </TableRow>
      </TableHeader>
      <TableBody>
        {months.map((row) => (
          <TableRow key={row.month}>
            <TableCell className="font-medium">{monthName(row.month)}</TableCell>
            {COLUMNS.map((figure) => (
              <TableCell key={figure} className="text-right">
                {formatMoney(row[figure])}
              </TableCell>
            ))}
            <TableCell className="text-right">{row.sales}</TableCell>
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}

export function OverviewView({
  earnings,
  failedJobs,
}: {
  earnings: Earnings;
  failedJobs: number;
}): ReactNode {
  return (
    <>
      {failedJobs > 0 && (
        <Alert variant="warning">
          <Link href="/admin/jobs" className="link font-bold">
            {failedJobs === 1 ? "One job has" : `${failedJobs} jobs have`} failed.
          </Link>{" "}
          A payout or a mail may be waiting.
        </Alert>
      )}
      <dl className="grid grid-cols-2 gap-3 sm:gap-5 lg:grid-cols-4">
        {TOTALS.map((figure) => (
          <Card key={figure} className="first:bg-pink first:shadow-hard">
            <dt className="text-sm font-medium">{LABELS[figure]}</dt>
            <dd className="text-xl font-bold tracking-tight wrap-anywhere sm:text-3xl">
              {formatMoney(earnings[figure])}
            </dd>
          </Card>
        ))}
      </dl>
      <Months months={earnings.months} />
      <p className="text-sm text-muted-foreground">
        Amounts are after refunds and before Stripe's own fees, which come out of yours. Months are in UTC.
        {earnings.losses > 0 &&
          ` Disputes have cost the marketplace a further ${formatMoney(earnings.losses)}.`}
      </p>
    </>
  );
}
