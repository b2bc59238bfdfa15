import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { encodeRun, NumberSet } from "./number-set";
import { BLOCK_SIZE } from "./postings";

const BOUND = 3 * BLOCK_SIZE - 5;

const ascending = (numbers: number[]) => [...new Set(numbers)].sort((a, b) => a - b);

/** From a few numbers across a block, to many that are close together. */
const run = fc
  .tuple(fc.nat(2), fc.constantFrom(1, 9, 100, BLOCK_SIZE), fc.boolean())
  .chain(([block, span, atEnd]) => {
    const min = block * BLOCK_SIZE + (atEnd ? BLOCK_SIZE - span : 0);
    return fc.array(fc.integer({ min, max: min + span - 1 }), { minLength: 1, maxLength: 80, size: "max" });
  })
  .map(ascending);

function setOf(runs: number[][]) {
  return new NumberSet(BOUND, [Buffer.concat(runs.map(encodeRun))]);
}

test("two sets of runs have in common what their numbers have", async () => {
  const property = fc.property(fc.array(run), fc.array(run), (ours, theirs) => {
    const listed = (set: NumberSet) => set.list(Infinity)?.filter((number) => number < BOUND);
    const all = ascending(ours.flat()).filter((number) => number < BOUND);
    expect(listed(setOf(ours))).toEqual(all);
    expect(listed(setOf(ours).keepOnly(setOf(theirs)))).toEqual(
      all.filter((number) => theirs.some((numbers) => numbers.includes(number))),
    );
  });
  await fc.assert(property, { seed: 3, numRuns: 200 });
});

test("lists nothing when there are more numbers than were asked for", () => {
  expect(setOf([[1, 2, 900]]).list(3)).toEqual([1, 2, 900]);
  expect(setOf([[1, 2, 900]]).list(2)).toBeUndefined();
});

test("writes runs in the form that is stored", () => {
  expect(encodeRun([8201, 8202, 8210]).toString("hex")).toBe("0820000002800604");
  expect(encodeRun([8201, 9000]).toString("hex")).toBe("08200000040001002003");
});
