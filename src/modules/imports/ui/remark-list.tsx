import type { ReactNode } from "react";

export function RemarkList({ remarks }: { remarks: string[] }): ReactNode {
  return (
    <ul className="list-disc pl-5 *:mt-1">
      {[...new Set(remarks)].map((remark) => (
        <li key={remark}>{remark}</li>
      ))}
    </ul>
  );
}
