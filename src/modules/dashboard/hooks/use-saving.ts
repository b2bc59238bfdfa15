import { useRouter } from "next/navigation";
import { toast } from "@/components/ui/toast";
import { type ActionState, useAction } from "./use-action";

/** An action that, when it succeeds, says `done` and shows the page's new data. */
export function useSaving(done: string): ActionState {
  const state = useAction();
  const router = useRouter();

  return {
    ...state,
    run: (action, onDone) =>
      state.run(action, (value) => {
        toast(done);
        router.refresh();
        onDone?.(value);
      }),
  };
}
