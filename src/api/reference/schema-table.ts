import { html } from "hono/html";
import { formatCount } from "@/lib/counts";

export type Markup = ReturnType<typeof html> | string;

/** The part of JSON Schema that the API's document uses. */
export type Schema = {
  $ref?: string;
  type?: string | string[];
  description?: string;
  enum?: unknown[];
  minimum?: number;
  maximum?: number;
  maxLength?: number;
  maxItems?: number;
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  anyOf?: Schema[];
  allOf?: Schema[];
};

function joined(parts: Markup[], separator: string): Markup {
  return html`${parts.flatMap((part, index) => (index > 0 ? [separator, part] : [part]))}`;
}

function typeOf(schema: Schema): Markup {
  const name = schema.$ref?.split("/").at(-1);
  if (name) return html`<a href="#${name}">${name}</a>`;
  if (schema.anyOf) return joined(schema.anyOf.map(typeOf), " or ");
  if (schema.allOf) return joined(schema.allOf.map(typeOf), " and ");
  if (schema.items)
    return html`list of ${typeOf(schema.items)}${schema.type?.includes("null") ? ", or null" : ""}`;
  return schema.enum?.map(String).join(" | ") ?? [schema.type ?? "any"].flat().join(" or ");
}

function limitsOf({ minimum, maximum, maxLength, maxItems }: Schema): string[] {
  const limits: [number | undefined, string][] = [
    [minimum, "at least %"],
    [maximum, "at most %"],
    [maxLength, "at most % characters"],
    [maxItems, "at most % items"],
  ];
  return limits.flatMap(([limit, text]) =>
    limit === undefined || Math.abs(limit) >= Number.MAX_SAFE_INTEGER
      ? []
      : text.replace("%", formatCount(limit)),
  );
}

function rowsOf(schema: Schema, prefix: string): Markup[] {
  if (schema.items) return rowsOf(schema.items, `${prefix}[]`);
  if (schema.allOf) return schema.allOf.flatMap((part) => rowsOf(part, prefix));
  return Object.entries(schema.properties ?? {}).flatMap(([name, member]) => {
    const path = prefix ? `${prefix}.${name}` : name;
    const facts = [...(schema.required?.includes(name) ? [] : ["optional"]), ...limitsOf(member)];
    const row = html`<div><dt><code>${path}</code></dt><dd>${joined([typeOf(member), ...facts], ", ")}${
      member.description && html`<br>${member.description}`
    }</dd></div>`;
    return [row, ...rowsOf(member, path)];
  });
}

/** A schema's members, nested ones by their path. A named schema is a link instead. */
export function schemaTable(schema: Schema): Markup {
  const rows = rowsOf(schema, "");
  const isNamed = schema.$ref ?? schema.allOf;
  return html`${isNamed && html`<p>${typeOf(schema)}</p>`}${rows.length > 0 && html`<dl>${rows}</dl>`}`;
}
