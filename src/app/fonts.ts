import localFont from "next/font/local";

// `optional` never swaps a font into a page that is already drawn, so text cannot shift.
const latin = localFont({
  src: "../../node_modules/@fontsource-variable/dm-sans/files/dm-sans-latin-wght-normal.woff2",
  variable: "--font-latin",
  weight: "100 1000",
  display: "optional",
  adjustFontFallback: false,
});

const latinExtended = localFont({
  src: "../../node_modules/@fontsource-variable/dm-sans/files/dm-sans-latin-ext-wght-normal.woff2",
  variable: "--font-latin-extended",
  weight: "100 1000",
  display: "optional",
  adjustFontFallback: false,
  preload: false,
  declarations: [{ prop: "unicode-range", value: "U+0100-02FF, U+1E00-1EFF, U+20A0-20C0" }],
});

export const fontVariables: string = `${latin.variable} ${latinExtended.variable}`;
