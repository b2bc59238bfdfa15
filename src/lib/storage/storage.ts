import { join } from "node:path";
import { getConfig, type Settings } from "../config";
import { singleton } from "../singleton";
import { diskStorage } from "./disk";
import { s3Storage } from "./s3";
import type { Storage } from "./types";

export function storageFor({ s3, dataDir }: Pick<Settings, "s3" | "dataDir">): Storage {
  return s3 ? s3Storage(s3) : diskStorage(join(dataDir, "uploads"));
}

export const storage: () => Storage = singleton("storage", () => storageFor(getConfig()));
