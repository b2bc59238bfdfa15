import { join } from "node:path";
import { getConfig } from "../config";
import { singleton } from "../singleton";
import { diskStorage } from "./disk";
import type { Storage } from "./types";

export const storage: () => Storage = singleton("storage", () =>
  diskStorage(join(getConfig().dataDir, "uploads")),
);
