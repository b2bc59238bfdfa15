import type { Config } from "tailwind-merge";

type MergeConfig = Config<string, string>;
type Values = (string | ((value: string) => boolean))[];

const ANY: Values = [() => true];
const TEXT_SIZE: Values = [(value) => /^(\d?xl|xs|sm|base|lg|\[[\d.]+r?em\])$/.test(value)];
const WIDTH: Values = ["", (value) => /^\d+$/.test(value)];
const SIDES: string[] = ["x", "y", "t", "r", "b", "l"];

/** Utilities of which an element takes one, whatever the value. */
const ONE_OF: string[] =
  `w h size min-w min-h max-w max-h aspect object bg shadow opacity font tracking leading whitespace
  items justify justify-items justify-self grid-cols gap gap-x gap-y overflow overflow-x overflow-y
  rounded rounded-t rounded-r rounded-b rounded-l p px py pt pr pb pl m mx my mt mr mb ml`.split(/\s+/);

/**
 * Which classes replace which, for the utilities that a component's caller overrides. The table that comes with
 * tailwind-merge covers all of Tailwind, and would be a fifth of the script that Funroad adds to a page.
 */
export function classConflicts(): MergeConfig {
  return {
    cacheSize: 500,
    theme: {},
    classGroups: {
      ...Object.fromEntries(ONE_OF.map((name) => [name, [{ [name]: ANY }]])),
      ...Object.fromEntries(SIDES.map((side) => [`border-${side}`, [{ [`border-${side}`]: WIDTH }]])),
      display: ["block", "inline-block", "inline", "flex", "inline-flex", "grid", "hidden"],
      position: ["static", "relative", "absolute", "fixed", "sticky"],
      direction: ["flex-row", "flex-col"],
      shrink: ["shrink", "shrink-0"],
      "text-align": [{ text: ["left", "center", "right"] }],
      "text-wrap": [{ text: ["balance", "pretty", "nowrap"] }],
      "text-size": [{ text: TEXT_SIZE }],
      "text-color": [{ text: ANY }],
      "font-family": ["font-sans", "font-mono"],
      "border-width": [{ border: WIDTH }],
      "border-style": [{ border: ["solid", "dashed", "none"] }],
      "border-color": [{ border: ANY }],
    },
    conflictingClassGroups: {
      size: ["w", "h"],
      p: SIDES.map((side) => `p${side}`),
      px: ["pr", "pl"],
      py: ["pt", "pb"],
    },
    conflictingClassGroupModifiers: {},
    orderSensitiveModifiers: ["*", "**", "after", "before", "file", "placeholder"],
  };
}
