import { Command } from "commander";
import { messageOf } from "@/lib/errors";
import { description, version } from "../../package.json";
import { addAdminCommands } from "./commands/admin";
import { addAuditCommands } from "./commands/audit";
import { addCatalogueCommands } from "./commands/catalogue";
import { addKeyCommands } from "./commands/key";
import { addOperationCommands } from "./commands/operations";
import { addSeedCommands } from "./commands/seed";
import { loadEnvFile } from "./env-file";
import { report } from "./output";

// Each command imports what it needs when it runs, so that `--help` and a dry run start at once.
const program: Command = new Command("funroad").description(description).version(version);
addOperationCommands(program);
addCatalogueCommands(program);
addKeyCommands(program);
addAdminCommands(program);
addAuditCommands(program);
addSeedCommands(program);

try {
  loadEnvFile(".env");
  await program.parseAsync();
} catch (error) {
  report(`funroad: ${messageOf(error).split("\n")[0]}`);
  if (process.env.FUNROAD_LOG_LEVEL === "debug") console.error(error);
  process.exitCode = 1;
}

// Next leaves timers behind, so the process is ended by hand once its output has drained.
process.stdout.end(() => process.stderr.end(() => process.exit()));
