export const FONT_PATH: string = "/font.woff2";

export function fontResponse(): Response {
  const file = "@fontsource-variable/dm-sans/files/dm-sans-latin-wght-normal.woff2";
  return new Response(Bun.file(Bun.resolveSync(file, import.meta.dirname)), {
    headers: { "content-type": "font/woff2", "cache-control": "max-age=86400" },
  });
}

export const ICON: string = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" stroke="#000" stroke-width="2"><rect x="1" y="5" width="30" height="22" rx="4" fill="#ffd23f"/><path d="M1 13h30" stroke-width="4"/></svg>',
)}`;

// The sandbox is a site of its own and must work with no build, so it has its own small stylesheet.
export const STYLES: string = `
  @font-face { font-family: Sandbox; src: url(${FONT_PATH}); font-weight: 100 1000; font-display: optional; }
  * { box-sizing: border-box; margin: 0; }
  body { background: #f6f4ee; color: #000; font: 1rem/1.5 Sandbox, system-ui, sans-serif; overflow-wrap: anywhere; }
  :focus-visible { outline: 2px solid #000; outline-offset: 2px; }
  a { color: inherit; text-underline-offset: 4px; }
  h1 { font-size: clamp(2rem, 6vw, 3.25rem); font-weight: 800; letter-spacing: -0.04em; line-height: 1.05; }
  h2, legend { font-size: 1.125rem; font-weight: 700; padding: 0; }
  ul { list-style: none; padding: 0; }

  header { background: #ffd23f; border-bottom: 1px solid; padding: 0.75rem 1rem; text-align: center; }
  main { margin: auto; max-width: 62rem; padding: clamp(1.5rem, 5vw, 3.5rem) 1rem; }
  .columns { align-items: start; display: grid; gap: 2rem 4rem; }
  @media (min-width: 50rem) { .columns { grid-template-columns: 1fr 1fr; } }
  .narrow { margin: auto; max-width: 34rem; }
  .stack { align-content: start; display: grid; gap: 1.25rem; }
  .pair { display: grid; gap: 1rem; grid-template-columns: 1fr 1fr; }
  .card { background: #fff; border: 1px solid; border-radius: 0.5rem; padding: clamp(1rem, 4vw, 1.75rem); }
  .raised { box-shadow: 6px 6px 0 #000; }
  .muted { color: #57544d; font-size: 0.875rem; }
  .problem { background: #ffe9e6; border: 1px solid; border-radius: 0.375rem; color: #8f140c; padding: 0.75rem 1rem; }

  .rows li { align-items: center; display: flex; gap: 1rem; justify-content: space-between; padding: 0.75rem 0; }
  .rows li + li { border-top: 1px solid #d6d2c6; }
  .rows strong, .rows button { flex: none; }
  .rows.card { padding-block: 0.5rem; }

  fieldset { border: 0; min-width: 0; padding: 0; }
  legend { margin-bottom: 0.75rem; }
  label { display: block; font-weight: 500; margin-bottom: 0.25rem; }
  input, select, button { background: #fff; border: 1px solid #000; border-radius: 0.375rem; color: #000; font: inherit; }
  input, select { height: 2.875rem; padding: 0 0.75rem; width: 100%; }
  button { cursor: pointer; font-weight: 600; min-height: 3.25rem; padding: 0 1.25rem; }
  button:hover { box-shadow: 4px 4px 0 #000; translate: -2px -2px; }
  button.pink { background: #ff94dc; font-size: 1.125rem; }
  button.small { font: 0.8125rem ui-monospace, monospace; min-height: 2.25rem; padding: 0 0.5rem; }
  @media (prefers-reduced-motion: no-preference) { button { transition: translate 150ms, box-shadow 150ms; } }
`;
