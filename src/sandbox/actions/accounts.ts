import { accountObject } from "../objects/account";
import type { Change } from "../store/change";
import type { Account } from "../store/records";

export async function setAccountReady(change: Change, id: string, ready: boolean): Promise<Account> {
  const account = await change.read("account", id);
  const changed = change.save({ ...account, ready, detailsSubmitted: account.detailsSubmitted || ready });
  change.emit("account.updated", accountObject(changed));
  return changed;
}
