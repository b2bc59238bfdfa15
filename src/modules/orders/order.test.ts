import { expect, test } from "bun:test";
import { addressLines } from "./order";

test.each([
  ["DE", "Germany"],
  ["", undefined],
  ["nowhere", "nowhere"],
])("writes the country %p as a parcel needs it", (country, written) => {
  const [, , , last] = addressLines({ name: "Test buyer", line1: "1 Test Lane", city: "Bonn", country });
  expect(last).toBe(written);
});
