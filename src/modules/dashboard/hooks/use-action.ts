import { useRef, useState } from "react";
import type { ActionFailure, ActionResult } from "@/lib/action-result";

export type ActionState = {
  pending: boolean;
  failure: ActionFailure | null;
  /** Does nothing while an earlier call is running, so a double click acts once. */
  run<T>(action: () => Promise<ActionResult<T>>, onDone?: (value: T) => void): Promise<void>;
};

export const NO_ANSWER: ActionFailure = {
  ok: false,
  code: "no_answer",
  message: "The marketplace did not answer. Check your connection and try again.",
  fields: {},
};

export function useAction(): ActionState {
  const [pending, setPending] = useState(false);
  const [failure, setFailure] = useState<ActionFailure | null>(null);
  const isRunning = useRef(false);

  return {
    pending,
    failure,
    async run(action, onDone): Promise<void> {
      if (isRunning.current) return;
      isRunning.current = true;
      setPending(true);
      const result = await action().catch(() => NO_ANSWER);
      isRunning.current = false;
      setPending(false);
      setFailure(result.ok ? null : result);
      if (result.ok) onDone?.(result.value);
    },
  };
}
