import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { extendTailwindMerge } from "tailwind-merge";
import { cn } from "./utils";

const SOURCE = join(import.meta.dirname, "..");
const fullMerge = extendTailwindMerge({ extend: { theme: { shadow: ["hard", "hard-lg"] } } });

function classesInSource() {
  const files = [...new Bun.Glob("**/*.tsx").scanSync({ cwd: SOURCE, absolute: true })];
  const lists = files.flatMap((file) => [...readFileSync(file, "utf8").matchAll(/className="([^"]+)"/g)]);
  const classes = lists.flatMap(([, list]) => list!.split(" ").map((name) => name.split(":").at(-1)!));
  return [...new Set(classes)];
}

test("a caller's class replaces the component's own", () => {
  expect(cn("h-11 px-4 text-sm text-black", "h-9 text-lg")).toBe("px-4 text-black h-9 text-lg");
  expect(cn("w-full bg-muted px-3 py-2", "size-9 bg-pink p-0")).toBe("size-9 bg-pink p-0");
  expect(cn("inline-flex border border-black sm:p-6", "hidden border-dashed border-pink p-2")).toBe(
    "border sm:p-6 hidden border-dashed border-pink p-2",
  );
});

test("drops no class of ours that the full table of conflicts would keep", () => {
  const classes = classesInSource();
  const pairs = classes.flatMap((first) => classes.map((second) => `${first} ${second}`));
  const dropped = pairs.filter((pair) => cn(pair) !== pair);

  expect(dropped.length).toBeGreaterThan(1000);
  expect(dropped.filter((pair) => fullMerge(pair) === pair)).toEqual([]);
});
