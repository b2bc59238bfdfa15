import { expect, test } from "bun:test";
import { setUpMarketplace } from "@/testing/marketplace";
import { jobQueue } from "./queue";

setUpMarketplace();

test("keeps no register of instances, whose heartbeat would stall the server", async () => {
  expect(await jobQueue().getInstances()).toEqual([]);
});
