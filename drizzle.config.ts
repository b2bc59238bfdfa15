import type { Config } from "drizzle-kit";

const config: Config = {
  dialect: "postgresql",
  casing: "snake_case",
  schema: ["./src/modules/*/schema.ts", "./src/lib/*/schema.ts"],
  out: "./drizzle",
};

export default config;
