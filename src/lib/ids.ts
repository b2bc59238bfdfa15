import { randomBytes } from "node:crypto";
import { encodeTime, monotonicFactory } from "ulid";

const nextUlid: () => string = monotonicFactory();

/** IDs sort by age. They can be guessed, so whatever guards access uses `newToken`. */
export function newId(createdAt?: Date): string {
  const id = nextUlid();
  return (createdAt ? encodeTime(createdAt.getTime()) + id.slice(10) : id).toLowerCase();
}

export function newToken(): string {
  return randomBytes(24).toString("base64url");
}
