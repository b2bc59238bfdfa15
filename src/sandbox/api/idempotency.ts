import { ApiError, invalid } from "../errors";
import type { Sandbox } from "../sandbox";
import { Change } from "../store/change";
import { findReply, type Reply } from "../store/replies";
import type { Action } from "./endpoint";

export type Answer = { status: number; body: string; replayed?: boolean };
type KeyedRequest = Pick<Reply, "key" | "fingerprint">;

function replay(reply: Reply, { fingerprint }: KeyedRequest): Answer {
  if (reply.fingerprint === fingerprint) return { ...reply, replayed: true };
  throw invalid(
    "Keys for idempotent requests can only be used with the parameters they were first used with.",
    {
      type: "idempotency_error",
    },
  );
}

async function attempt(sandbox: Sandbox, action: Action): Promise<{ change: Change; answer: Answer }> {
  const change = new Change(sandbox);
  try {
    return { change, answer: { status: 200, body: JSON.stringify(await action(change)) } };
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return { change: new Change(sandbox), answer: { status: error.status, body: error.body } };
  }
}

// Most keys are new, so the action runs first, and storing its answer is what finds an earlier one.
async function answerOnce(sandbox: Sandbox, request: KeyedRequest, action: Action): Promise<Answer> {
  for (;;) {
    const { change, answer } = await attempt(sandbox, action);
    const outcome = await change.commit({ ...request, ...answer });
    if (outcome === "stored") return answer;

    const earlier = outcome === "repeated" && (await findReply(sandbox.pool, request.key));
    if (earlier) return replay(earlier, request);
  }
}

/** The first answer under a key, a refusal too, is the answer to every repeat. */
export async function answerIdempotently(
  sandbox: Sandbox,
  request: KeyedRequest,
  action: Action,
): Promise<Answer> {
  const { pool, keysInUse, faults } = sandbox;
  if (request.key.length > 255) throw invalid("An idempotency key has at most 255 characters.");

  // A repeat neither clashes with another repeat nor uses up a planned refusal.
  const clashes = keysInUse.has(request.key);
  const earlier = (clashes || faults.anyPlanned) && (await findReply(pool, request.key));
  if (earlier) return replay(earlier, request);
  if (clashes || keysInUse.has(request.key)) {
    throw new ApiError(409, "Another request that uses this idempotency key is in progress.", {
      code: "idempotency_key_in_use",
    });
  }

  keysInUse.add(request.key);
  try {
    return await answerOnce(sandbox, request, action);
  } finally {
    keysInUse.delete(request.key);
  }
}
