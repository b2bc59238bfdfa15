import type { Mail } from "./mail";

const INK: string = "color:#000;font-family:Helvetica,Arial,sans-serif;overflow-wrap:anywhere";

function text(value: string): string {
  return Bun.escapeHTML(value).replace(/\r?\n/g, "<br>");
}

function rowsHtml(rows: Mail["rows"]): string {
  if (!rows?.length) return "";
  const cell = "padding:10px 0;border-top:1px solid #ddd;vertical-align:top";
  const body = rows.map(
    ({ label, value }) =>
      `<tr><td style="${cell}">${text(label)}</td>` +
      `<td align="right" style="${cell};padding-left:16px;font-weight:bold">${text(value)}</td></tr>`,
  );
  return `<table role="presentation" width="100%" style="border-collapse:collapse">${body.join("")}</table>`;
}

function actionHtml(action: Mail["action"]): string {
  if (!action || !/^https?:\/\//.test(action.url)) return "";
  const style =
    "display:inline-block;padding:12px 20px;border:1px solid #000;border-radius:4px;" +
    "background:#ff90e8;color:#000;font-weight:bold;text-decoration:none";
  return `<p style="margin:24px 0 0"><a href="${Bun.escapeHTML(action.url)}" style="${style}">${text(action.label)}</a></p>`;
}

export function renderHtml(mail: Mail): string {
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${Bun.escapeHTML(mail.subject)}</title></head>
<body style="margin:0;padding:24px 12px;background:#f4f4f0;${INK}">
<div style="max-width:520px;margin:0 auto;padding:28px;border:1px solid #000;border-radius:4px;background:#fff;font-size:16px;line-height:1.5">
<p style="margin:0 0 20px;font-size:20px;font-weight:bold">Funroad</p>
<h1 style="margin:0 0 16px;font-size:26px;line-height:1.2">${text(mail.heading)}</h1>
${mail.paragraphs.map((paragraph) => `<p style="margin:0 0 16px">${text(paragraph)}</p>`).join("\n")}
${rowsHtml(mail.rows)}
${actionHtml(mail.action)}
</div>
</body>
</html>
`;
}

export function renderText({ heading, paragraphs, rows = [], action }: Mail): string {
  const table = rows.map(({ label, value }) => `${label}: ${value}`).join("\n");
  const link = action && `${action.label}: ${action.url}`;
  return `${[heading, ...paragraphs, table, link].filter(Boolean).join("\n\n")}\n`;
}
