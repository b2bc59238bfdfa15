import { getConfig } from "@/lib/config";
import { AppError } from "@/lib/errors";
import { marketplaceUrl } from "@/lib/public-settings";
import { findAccount, updateAccount } from "@/modules/auth/server/accounts";
import type { Viewer } from "@/modules/auth/viewer";

async function requireAccount(email: string): Promise<Viewer> {
  const account = await findAccount(email);
  if (account) return account;
  throw new AppError(
    404,
    "not_found",
    `No account has the address ${email}. Sign up at ${marketplaceUrl("/sign-up")} first.`,
  );
}

export async function appointOperator(email: string): Promise<Viewer> {
  const account = await requireAccount(email);
  // Anybody could have signed up with the address. In the demo anybody can read its mail too.
  if (!account.emailVerified && getConfig().mode === "live") {
    throw new AppError(
      409,
      "unverified",
      `Verify ${account.email} first, with the link that was mailed to it.`,
    );
  }
  await updateAccount(account.id, { isOperator: true });
  return account;
}

export async function dismissOperator(email: string): Promise<Viewer> {
  const account = await requireAccount(email);
  await updateAccount(account.id, { isOperator: false });
  return account;
}
