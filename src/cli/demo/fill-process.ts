// Fills the demo for the process that started this one, which writes its config to standard input.
import { createInterface } from "node:readline";
import { setConfig } from "@/lib/config";
import { messageOf } from "@/lib/errors";
import { openQueues } from "@/lib/jobs/queue";
import { JOBS } from "../jobs";
import { fillDemo } from "./fill-demo";

async function fill(config: string): Promise<void> {
  try {
    setConfig(JSON.parse(config));
    await openQueues(JOBS);
    await fillDemo();
    process.exit(0);
  } catch (error) {
    console.log(messageOf(error));
    process.exit(1);
  }
}

// The input ends when the starter does, and with it the lock that keeps two from filling at once.
createInterface({ input: process.stdin })
  .once("line", fill)
  .once("close", () => process.exit(1));
