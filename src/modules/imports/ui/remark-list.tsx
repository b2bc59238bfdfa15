import type { ReactNode } from "react";

export function RemarkList({ remarks }: { remarks: string[] }): ReactNode {
  return (
    <ul className="mt-1 list-disc space-y-1 pl-5">
      {[...new Set(remarks)].map((remark) => (
        <li key={remark}>{remark}</li>
      ))}
    </ul>
  );
}
