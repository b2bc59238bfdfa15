export type PdfPage = { heading: string; lines: string[] };

function literal(text: string): string {
  return `(${text.replace(/[^ -~]/g, "-").replace(/[\\()]/g, "\\$&")})`;
}

function pageContent({ heading, lines }: PdfPage): string {
  const wrapped = lines.flatMap((line) => line.match(/\S.{0,74}(?=\s|$)/g) ?? [""]);
  return [
    "1 0.58 0.86 rg 0 692 595 150 re f 0 g",
    `BT /Bold 28 Tf 56 740 Td ${literal(heading)} Tj ET`,
    `BT /Plain 13 Tf 22 TL 56 660 Td ${wrapped.map((line) => `${literal(line)} '`).join(" ")} ET`,
  ].join("\n");
}

/** A4 pages of plain text in the fonts that every PDF reader has. */
export function makePdf(pages: PdfPage[]): Uint8Array {
  const firstPage = 5;
  const kids = pages.map((_, index) => `${firstPage + index * 2} 0 R`).join(" ");
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    `<< /Type /Pages /Kids [${kids}] /Count ${pages.length} /MediaBox [0 0 595 842] >>`,
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica-Bold /Encoding /WinAnsiEncoding >>",
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>",
    ...pages
      .map(pageContent)
      .flatMap((content, index) => [
        `<< /Type /Page /Parent 2 0 R /Resources << /Font << /Bold 3 0 R /Plain 4 0 R >> >> /Contents ${firstPage + index * 2 + 1} 0 R >>`,
        `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
      ]),
  ];

  let body = "%PDF-1.4\n";
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of objects.entries()) {
    table += `${String(body.length).padStart(10, "0")} 00000 n \n`;
    body += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${body.length}\n%%EOF\n`;
  return new TextEncoder().encode(body + table + trailer);
}
