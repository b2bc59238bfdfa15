import { type Command, Option } from "commander";
import type { ImportOptions } from "../catalogue/import-file";

export function addCatalogueCommands(program: Command): void {
  program
    .command("import")
    .description("import a catalogue from Shopify, WooCommerce or a plain sheet")
    .argument("<file>", "a CSV file or an .xlsx workbook")
    .option("--shop <slug>", "the shop to import into")
    .option("--images", "also download the pictures that the file names")
    .option("--dry-run", "read the file and write nothing; needs no database")
    .option("--json", "print the products as JSON")
    .addOption(
      new Option("--decimal <mark>", "how to read a number such as 1.234").choices(["point", "comma"]),
    )
    .option("--encoding <name>", "for a file in neither Unicode nor Windows-1252, such as windows-1251")
    .action(async (file: string, options: ImportOptions) =>
      (await import("../catalogue/import-file")).importFile(file, options),
    );

  program
    .command("export")
    .description("write a shop's catalogue as CSV to standard output")
    .requiredOption("--shop <slug>", "the shop to export")
    .action(async ({ shop }: { shop: string }) =>
      (await import("../catalogue/export-shop")).exportShop(shop),
    );
}
