import type { z } from "zod";
import type { Change } from "../store/change";
import { parseParams } from "./params";

export type Action = (change: Change) => object | Promise<object>;

export type Endpoint = {
  method: "GET" | "POST";
  path: string;
  /** Checks the parameters. Stripe keeps no answer under an idempotency key until they have passed. */
  prepare: (form: string, id: string) => Action;
};

export function endpoint<Params>(
  method: Endpoint["method"],
  path: string,
  schema: z.ZodType<Params>,
  act: (change: Change, params: Params, id: string) => object | Promise<object>,
): Endpoint {
  return {
    method,
    path,
    prepare(form: string, id: string): Action {
      const params = parseParams(schema, form);
      return (change) => act(change, params, id);
    },
  };
}
