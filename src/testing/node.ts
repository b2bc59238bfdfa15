import { delimiter } from "node:path";

/** `bun --bun` puts a stand-in for `node` on the path. With this environment, other tools get the real one. */
export function nodeEnvironment(): NodeJS.ProcessEnv {
  const folders = process.env.PATH?.split(delimiter).filter((folder) => !folder.includes("bun-node"));
  return { ...process.env, PATH: folders?.join(delimiter), NODE_ENV: "production" };
}
