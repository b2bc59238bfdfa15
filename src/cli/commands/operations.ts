import { join } from "node:path";
import type { Command } from "commander";

async function start(options: { dev: boolean }): Promise<void> {
  const { readSettings } = await import("@/lib/config");
  const { copyToDataFolder, isInstalled } = await import("../installed-copy");
  const { serve }: typeof import("../server/serve") = isInstalled()
    ? await import(join(await copyToDataFolder(readSettings().dataDir), "src/cli/server/serve.ts"))
    : await import("../server/serve");
  await serve(options);
}

export function addOperationCommands(program: Command): void {
  program
    .command("start")
    .description("serve the marketplace")
    .option("--dev", "reload pages as their source changes", false)
    .action(start);

  program
    .command("doctor")
    .description("try the database, storage, mail and Stripe settings, and say what to mend")
    .action(async () => (await import("../doctor")).doctor());

  program
    .command("backup")
    .description("write the database and the uploaded files to one archive, also while serving")
    .argument("<file>", "the archive to write, such as funroad.tar.gz")
    .action(async (file: string) => (await import("../backup/backup")).backUp(file));

  program
    .command("restore")
    .description("load an archive into an empty database, with the server stopped")
    .argument("<file>", "an archive that backup wrote")
    .option("--force", "replace the data that is there", false)
    .action(async (file: string, options: { force: boolean }) =>
      (await import("../backup/restore")).restore(file, options),
    );
}
