import { transaction } from "@/lib/db/transaction";
import { invalidatePages } from "@/lib/page-cache/invalidate";
import { updateAccount } from "@/modules/auth/server/accounts";
import type { Viewer } from "@/modules/auth/viewer";
import { reviewedPages } from "./reviewed-pages";

export function renameAccount(viewer: Viewer, name: string): Promise<void> {
  return transaction(async (tx) => {
    await updateAccount(viewer.id, { name }, tx);
    await invalidatePages(tx, await reviewedPages(tx, viewer.id));
  });
}
