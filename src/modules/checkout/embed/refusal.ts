import { FunroadError } from "../remote/error";
import type { Edit } from "../store/edits";

/** The cart may be the host's own, whose `onRefusal` is not ours to set. So an element tries its edit out first. */
export function refusalOf(edit: Edit): FunroadError | undefined {
  return Array.isArray(edit) ? undefined : new FunroadError(edit.code, edit.message);
}
