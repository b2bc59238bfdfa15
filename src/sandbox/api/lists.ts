import { listObject } from "../objects/list";
import { readPage } from "../store/read";
import type { Kind, RecordOf } from "../store/records";
import { type Endpoint, endpoint } from "./endpoint";
import { pageParams, text } from "./params";

type Page = { parent?: string; limit: number; starting_after?: string };

/** `filter` is the parameter that narrows the list to the records of one parent. */
export function listEndpoint<K extends Kind>(
  kind: K,
  filter: "transfer_group" | "charge",
  toObject: (record: RecordOf<K>) => object,
): Endpoint {
  const path = `/v1/${kind}s`;
  const schema =
    filter === "charge"
      ? pageParams.extend({ charge: text.optional() }).transform((page) => ({ ...page, parent: page.charge }))
      : pageParams
          .extend({ transfer_group: text.optional() })
          .transform((page) => ({ ...page, parent: page.transfer_group }));

  return endpoint<Page>("GET", path, schema, async (change, { parent, limit, starting_after: before }) => {
    if (before) await change.read(kind, before, "starting_after");
    const records = await readPage(change.sandbox.pool, kind, { parent, before, limit: limit + 1 });
    return listObject(path, records.map(toObject), limit);
  });
}
