import type { Context } from "hono";
import type { z } from "zod";
import { parseInput } from "@/lib/validation";

/** A body that is not JSON is refused like any other that does not fit. */
export async function jsonInput<Schema extends z.ZodType>(
  context: Context,
  schema: Schema,
): Promise<z.output<Schema>> {
  return parseInput(schema, await context.req.json().catch(() => null));
}
