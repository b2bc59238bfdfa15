import { expect, test } from "bun:test";
import { setImmediate as tick } from "node:timers/promises";
import { takeTurn } from "./take-turns";

test("one side runs together, the other waits, and a failure holds nobody up", async () => {
  const started: string[] = [];
  const gate = Promise.withResolvers<void>();
  const run = (name: string, key: string, side: string) =>
    takeTurn(key, side, () => started.push(name) && gate.promise);

  const all = Promise.allSettled([
    run("a1", "page", "a"),
    run("a2", "page", "a"),
    run("b", "page", "b"),
    run("a3", "page", "a"),
    run("elsewhere", "other", "b"),
  ]);
  await tick();
  expect(started).toEqual(["a1", "a2", "elsewhere"]);

  gate.reject(new Error("The render failed."));
  await all;
  expect(started.slice(3)).toEqual(["b", "a3"]);
});
