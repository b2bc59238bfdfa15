import type { Command } from "commander";

export function addOperationCommands(program: Command): void {
  program
    .command("start")
    .description("serve the marketplace")
    .option("--dev", "reload pages as their source changes", false)
    .action(async (options: { dev: boolean }) => (await import("../server/serve")).serve(options));
}
