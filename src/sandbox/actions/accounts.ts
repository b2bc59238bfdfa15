import { ApiError } from "../errors";
import { accountObject } from "../objects/account";
import type { Change } from "../store/change";
import type { Account } from "../store/records";

export async function setAccountReady(change: Change, id: string, ready: boolean): Promise<Account> {
  const account = await change.read("account", id);
  const changed = change.save({ ...account, ready, detailsSubmitted: account.detailsSubmitted || ready });
  change.emit("account.updated", accountObject(changed));
  return changed;
}

export async function disconnectAccount(change: Change, id: string): Promise<Account> {
  return change.save({ ...(await change.read("account", id)), disconnected: true });
}

export function assertConnected(account: Account): Account {
  if (!account.disconnected) return account;
  throw new ApiError(403, `The provided key does not have access to account '${account.id}'.`, {
    code: "account_invalid",
  });
}
