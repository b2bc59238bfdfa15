import { afterAll, setDefaultTimeout } from "bun:test";
import { stopTestServer } from "./database";

// A limit against hanging, not a measure of speed.
setDefaultTimeout(120_000);
afterAll(stopTestServer);
