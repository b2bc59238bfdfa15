import type { ReactNode } from "react";
import { usesOutbox } from "@/lib/mail/outbox";

export function OutboxHint(): ReactNode {
  if (!usesOutbox()) return null;
  return (
    <p className="text-sm">
      This demo sends no mail. Read it in{" "}
      <a href="/outbox" className="link">
        the outbox
      </a>
      .
    </p>
  );
}
