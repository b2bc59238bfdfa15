import type { ReactNode } from "react";
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from "@/components/ui/table";
import { formatMoney } from "@/lib/money";
import { earningsOf } from "@/modules/dashboard/totals";
import type { LabelledBucket } from "./bucket-label";

/** The chart's figures, for screen readers, keyboards and bookkeepers. */
export function RevenueTable({ buckets }: { buckets: LabelledBucket[] }): ReactNode {
  return (
    <details>
      <summary className="w-fit text-sm font-medium">Show as a table</summary>
      <div className="mt-3">
        <Table label="Revenue over time" className="text-right text-sm whitespace-nowrap tabular-nums">
          <TableHeader>
            <TableRow>
              {["Date", "Sales", "Revenue", "Refunds", "Fees", "Earnings"].map((heading) => (
                <TableHead key={heading} className="first:text-left">
                  {heading}
                </TableHead>
              ))}
            </TableRow>
          </TableHeader>
          <TableBody>
            {buckets.toReversed().map((bucket) => (
              <TableRow key={bucket.start}>
                <TableHead scope="row" className="text-left">
                  {bucket.label}
                </TableHead>
                <TableCell>{bucket.sales}</TableCell>
                <TableCell>{formatMoney(bucket.revenue)}</TableCell>
                <TableCell>{formatMoney(bucket.refunded)}</TableCell>
                <TableCell>{formatMoney(bucket.fees)}</TableCell>
                <TableCell>{formatMoney(earningsOf(bucket))}</TableCell>
              </TableRow>
            ))}
          </TableBody>
        </Table>
      </div>
    </details>
  );
}
