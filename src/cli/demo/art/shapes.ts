import { INK } from "./palette";

/** SVG elements on a square canvas of `SIZE` units. */
export type Drawing = string;

const SIZE: number = 800;

export function toSvg(drawing: Drawing, pixels: number = SIZE): Uint8Array {
  const size = `width="${pixels}" height="${pixels}" viewBox="0 0 ${SIZE} ${SIZE}"`;
  return new TextEncoder().encode(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${drawing}</svg>`);
}

export function rect(x: number, y: number, width: number, height: number, fill: string, radius = 0): Drawing {
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${fill}"/>`;
}

export function circle(x: number, y: number, radius: number, fill: string): Drawing {
  return `<circle cx="${x}" cy="${y}" r="${radius}" fill="${fill}"/>`;
}

export function path(outline: string, fill = "none"): Drawing {
  return `<path d="${outline}" fill="${fill}"/>`;
}

export function stroked(colour: string, width: number, ...parts: Drawing[]): Drawing {
  return `<g stroke="${colour}" stroke-width="${width}" stroke-linejoin="round" stroke-linecap="round">${parts.join("")}</g>`;
}

export function inked(...parts: Drawing[]): Drawing {
  return stroked(INK, 6, ...parts);
}

export function moved(transform: string, ...parts: Drawing[]): Drawing {
  return `<g transform="${transform}">${parts.join("")}</g>`;
}

/** Outlined, and standing on a hard shadow. */
export function lifted(...parts: Drawing[]): Drawing {
  const shadow = parts.join("").replaceAll(/fill="#\w+"/g, `fill="${INK}"`);
  return inked(moved("translate(13 13)", shadow), ...parts);
}

export function layers(...parts: Drawing[]): Drawing {
  return parts.join("");
}

export function repeat(count: number, draw: (index: number) => Drawing): Drawing {
  return Array.from({ length: count }, (_, index) => draw(index)).join("");
}

export function grid(columns: number, rows: number, draw: (column: number, row: number) => Drawing): Drawing {
  return repeat(columns * rows, (index) => draw(index % columns, Math.floor(index / columns)));
}

export function background(fill: string): Drawing {
  return rect(0, 0, SIZE, SIZE, fill);
}

/** A whole canvas, scaled and cropped to fill a box. */
export function inset(x: number, y: number, width: number, height: number, drawing: Drawing): Drawing {
  const box = `x="${x}" y="${y}" width="${width}" height="${height}"`;
  return `<svg ${box} viewBox="0 0 ${SIZE} ${SIZE}" preserveAspectRatio="xMidYMid slice">${drawing}</svg>`;
}

export function sparkle(x: number, y: number, radius: number, fill: string): Drawing {
  const r = radius;
  return path(
    `M${x} ${y - r}q0 ${r} ${r} ${r}q-${r} 0 -${r} ${r}q0 -${r} -${r} -${r}q${r} 0 ${r} -${r}z`,
    fill,
  );
}
