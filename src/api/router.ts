import { OpenAPIHono, type RouteConfig, z } from "@hono/zod-openapi";
import { invalidInput } from "@/lib/validation";

export type Router = OpenAPIHono;
type Answer = RouteConfig["responses"][string];

/** Routes carry their whole path. Input that fails its schema answers 422. */
export function createRouter(): Router {
  return new OpenAPIHono({
    defaultHook: (result) => {
      if (!result.success) throw invalidInput(result.error);
    },
  });
}

const problemSchema: z.ZodType = z
  .looseObject({ type: z.string(), title: z.string(), status: z.int(), code: z.string(), detail: z.string() })
  .meta({ id: "Problem" });

export function jsonBody<Schema extends z.ZodType>(
  schema: Schema,
  description: string,
): { description: string; required: true; content: { "application/json": { schema: Schema } } } {
  return { description, required: true, content: { "application/json": { schema } } };
}

export function answer<Schema extends z.ZodType>(
  schema: Schema,
  description: string,
): { description: string; content: { "application/json": { schema: Schema } } } {
  return { description, content: { "application/json": { schema } } };
}

export function refusal(description: string): Answer {
  return { description, content: { "application/problem+json": { schema: problemSchema } } };
}
