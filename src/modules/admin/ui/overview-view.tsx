import { CoinsIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from "@/components/ui/table";
import { formatMoney, sum } from "@/lib/money";
import { getPublicSettings } from "@/lib/public-settings";
import { formatOrderAmount } from "@/modules/library/amounts";
import type { Figures, MonthlyFigures } from "../server/earnings";

type Amount = { figure: keyof Figures; label: string };

const FEES: Amount = { figure: "fees", label: "Fees earned" };
const TAKEN: Amount = { figure: "taken", label: "Paid by buyers" };
const PAID_OUT: Amount = { figure: "paidOut", label: "Paid to sellers" };
const TOTALS: Amount[] = [FEES, TAKEN, PAID_OUT, { figure: "owed", label: "Owed to sellers" }];
const COLUMNS: Amount[] = [FEES, TAKEN, PAID_OUT, { figure: "losses", label: "Lost in disputes" }];

function monthName(month: string): string {
  const options = { month: "long", year: "numeric", timeZone: "UTC" } as const;
  return new Date(month).toLocaleDateString(getPublicSettings().locale, options);
}

function Months({ months }: { months: MonthlyFigures[] }): ReactNode {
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
          {COLUMNS.map(({ label }) => (
            <TableHead key={label} className="text-right">
              {label}
            </TableHead>
          ))}
          <TableHead className="text-right">Sales</TableHead>
        </TableRow>
      </TableHeader>
      <TableBody>
        {months.map((row) => (
          <TableRow key={row.month + row.currency}>
            <TableCell className="font-medium">{monthName(row.month)}</TableCell>
            {COLUMNS.map(({ figure }) => (
              <TableCell key={figure} className="text-right">
                {formatOrderAmount(row[figure], row)}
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
  months,
  failedJobs,
}: {
  months: MonthlyFigures[];
  failedJobs: number;
}): ReactNode {
  const current = months.filter((month) => month.currency === getPublicSettings().currency);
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
        {TOTALS.map(({ figure, label }) => (
          <Card key={figure} className="first:bg-pink first:shadow-hard">
            <dt className="text-sm font-medium">{label}</dt>
            <dd className="text-xl font-bold tracking-tight wrap-anywhere sm:text-3xl">
              {formatMoney(sum(current.map((month) => month[figure])))}
            </dd>
          </Card>
        ))}
      </dl>
      <Months months={months} />
      <p className="text-sm text-muted-foreground">
        Amounts are after refunds and before Stripe's own fees, which come out of yours. Months are in UTC.
      </p>
    </>
  );
}
