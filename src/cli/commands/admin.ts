import type { Command } from "commander";

async function setOperator(email: string, { revoke = false }: { revoke?: boolean }): Promise<void> {
  const { withMarketplace } = await import("../marketplace");
  const { appointOperator, dismissOperator } = await import("@/modules/admin/server/operators");
  const { marketplaceUrl } = await import("@/lib/public-settings");
  await withMarketplace(async () => {
    const account = await (revoke ? dismissOperator(email) : appointOperator(email));
    console.log(
      revoke
        ? `${account.email} is no longer an operator.`
        : `${account.email} is an operator. Their pages are at ${marketplaceUrl("/admin")}`,
    );
  });
}

export function addAdminCommands(program: Command): void {
  program
    .command("admin")
    .description("make an account an operator")
    .argument("<email>", "the account's address")
    .option("--revoke", "make it an ordinary account again")
    .action(setOperator);
}
