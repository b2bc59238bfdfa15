import { html, raw } from "hono/html";
import { type Markup, type Schema, schemaTable } from "./schema-table";

type Body = { description?: string; content?: Record<string, { schema?: Schema }> };

type Operation = {
  summary?: string;
  description?: string;
  tags?: string[];
  security?: unknown[];
  parameters?: { name: string; in: string; required?: boolean; schema?: Schema }[];
  requestBody?: Body;
  responses?: Record<string, Body>;
};

export type Reference = {
  info: { title: string; description?: string };
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
};

type Route = Operation & { method: string; path: string; anchor: string };

const STYLES: string = `
  * { box-sizing: border-box }
  body { margin: 0; background: #f6f4ee; color: #000; font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
  header { padding: 2rem max(1rem, 50vw - 36rem); border-bottom: 1px solid; background: #ff94dc }
  h1 { margin: 0; font-size: 2.5rem; letter-spacing: -.03em }
  h2, h3, h4 { margin: 1.25rem 0 .5rem }
  a { color: inherit }
  .columns { display: grid; gap: 0 2rem; padding: 0 max(1rem, 50vw - 36rem) 3rem }
  @media (min-width: 56rem) { .columns { grid-template-columns: 15rem minmax(0, 1fr) } }
  nav a { display: block; padding: .2rem 0 }
  article { margin-top: 1rem; padding: 0 1.25rem 1rem; border: 1px solid; border-radius: .5rem; background: #fff }
  .method { padding: .1rem .5rem; border: 1px solid; border-radius: .25rem; background: #ffd23f; font-weight: 700 }
  dl, dd, p { margin: .25rem 0 }
  dl div { display: grid; grid-template-columns: repeat(auto-fit, minmax(14rem, 1fr)); gap: 0 1rem; border-top: 1px solid #ddd }
  dt { margin: .25rem 0; font-weight: 600 }
  dd { color: #57544d; font-size: .9rem }`;

function bodyOf(body: Body | undefined): Markup {
  const schema = body?.content?.["application/json"]?.schema;
  return schema ? schemaTable(schema) : "";
}

function parametersOf({ parameters = [] }: Route): Markup[] {
  return [...Map.groupBy(parameters, (parameter) => parameter.in)].map(([place, group]) => {
    const properties = Object.fromEntries(group.map(({ name, schema = {} }) => [name, schema]));
    const required = group.filter((parameter) => parameter.required).map(({ name }) => name);
    return html`<h4>In the ${place}</h4>${schemaTable({ properties, required })}`;
  });
}

function routeSection(route: Route): Markup {
  const answers = Object.entries(route.responses ?? {}).map(
    ([status, answer]) => html`<p><strong>${status}</strong> ${answer.description}</p>${bodyOf(answer)}`,
  );
  return html`<article id="${route.anchor}">
    <h3>${route.summary}</h3>
    <p><code class="method">${route.method.toUpperCase()}</code> <code>${route.path}</code></p>
    ${route.description && html`<p>${route.description}</p>`}
    ${route.security && html`<p>Send the shop's key as <code>Authorization: Bearer KEY</code>.</p>`}
    ${parametersOf(route)}
    ${route.requestBody && html`<h4>In the body</h4>${bodyOf(route.requestBody)}`}
    <h4>Answers</h4>${answers}
  </article>`;
}

/** The OpenAPI document as one page that needs no script. */
export function referencePage({ info, paths, components }: Reference): Markup {
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(
      ([method, operation]): Route => ({
        ...operation,
        method,
        path,
        anchor: `${method}${path}`.replace(/\W+/g, "-"),
      }),
    ),
  );
  const groups = [...Map.groupBy(routes, (route) => route.tags?.[0])];
  const links = groups.map(
    ([tag, group]) =>
      html`<h2>${tag}</h2>${group.map((route) => html`<a href="#${route.anchor}">${route.summary}</a>`)}`,
  );
  const schemas = Object.entries(components.schemas).map(
    ([name, schema]) => html`<article id="${name}"><h3>${name}</h3>${schemaTable(schema)}</article>`,
  );

  return html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${info.title}</title>
      <link rel="icon" href="/icon.svg">
      <style>${raw(STYLES)}</style>
      <header>
        <h1>${info.title}</h1>
        <p>${info.description}</p>
        <p><a href="/api/v1/openapi.json">OpenAPI 3.1 document</a> · <a href="/">Marketplace</a></p>
      </header>
      <div class="columns">
        <nav aria-label="Routes">${links}</nav>
        <main>
          ${groups.map(([tag, group]) => html`<h2>${tag}</h2>${group.map(routeSection)}`)}
          <h2>Schemas</h2>${schemas}
        </main>
      </div>
    </html>`;
}
