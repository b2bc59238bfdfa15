import type { CartStore } from "./cart-store";
import { byKey, merge, NO_CARTS, newsFor, recordsOf } from "./carts";
import type { CartCopy } from "./copy";
import { type CartLine, lineKey } from "./line";

/** Keeps a request well under the limit on JSON bodies. What is left goes in the next. */
export const MAX_RECORDS_SENT: number = 2000;

export type SyncRequest = Required<CartCopy>;

export type SyncAnswer = Required<CartCopy> & {
  /** Changes when the server's copy is a different one, which has not seen what was sent before. */
  copyId: string | null;
  /** Why changes were undone. The records already hold the undoing. */
  refusals: string[];
};

/** Throws when the server could not be asked. A request that was refused as a whole gives the reason. */
export type Transport = (request: SyncRequest, isEdit: boolean) => Promise<SyncAnswer | { refused: string }>;

export type ServerSync = {
  /** Sends what the server lacks and merges its copy. False if it could not be reached. */
  sync(): Promise<boolean>;
  /** The buyer's changes that the server has not confirmed, for a page that is about to close. */
  unsent(): SyncRequest;
  stop(): void;
};

type OwnChange = { before: CartLine; after: CartLine; hasWaited: boolean };

const LONGEST_WAIT: number = 30_000;

/** Sends each change at once, one request at a time. No action ever waits for it. */
export function syncWithServer(
  store: CartStore,
  send: Transport,
  tell: (message: string) => void,
): ServerSync {
  let confirmed = NO_CARTS;
  let copyId: string | null = null;
  let changes: OwnChange[] = [];
  let running: Promise<boolean> | undefined;
  let isDue = false;
  let failures = 0;
  let retry: ReturnType<typeof setTimeout> | undefined;

  function request(records: CartLine[]): SyncRequest {
    const { epoch, accountId } = store.getState();
    return { epoch, accountId, records: records.slice(0, MAX_RECORDS_SENT) };
  }

  function unconfirmed(): CartLine[] {
    return newsFor(confirmed, recordsOf(store.getState().tenantCarts));
  }

  function undo(refused: OwnChange[], reason: string): void {
    if (refused.length === 0) return;
    const originals = byKey(refused.map((change) => change.before).reverse());
    store.getState().restoreLines([...originals.values()]);
    // The undoing is no change of the buyer's, or its refusal would be undone in turn.
    changes = changes.filter((change) => !originals.has(lineKey(change.after)));
    tell(reason);
  }

  function accept(sent: SyncRequest, answer: SyncAnswer, answered: OwnChange[]): void {
    const { epoch, receive, addProduct } = store.getState();
    if (answer.epoch < epoch) return;

    // What was added just now, after a session had ended unnoticed, belongs to whoever is here now.
    const fresh = answer.epoch > epoch && sent.epoch === epoch ? [...answered, ...changes] : [];
    receive(answer);
    for (const { before, after, hasWaited } of fresh) {
      if (before.quantity === 0 && !hasWaited) addProduct(after.shop, after.productId, after);
    }

    const known = answer.copyId === copyId ? confirmed : NO_CARTS;
    confirmed = merge(
      known,
      answer.epoch === sent.epoch ? [...sent.records, ...answer.records] : answer.records,
    );
    copyId = answer.copyId;
    for (const refusal of answer.refusals) tell(refusal);
    // Lines that came from another tab are that tab's to send, unless this is a copy that has never seen them.
    isDue ||= (known === NO_CARTS || sent.records.length === MAX_RECORDS_SENT) && unconfirmed().length > 0;
  }

  async function exchange(): Promise<void> {
    const sent = request(unconfirmed());
    const included = new Set(changes);
    const answer = await send(sent, included.size > 0 && failures === 0);
    const answered = changes.filter((change) => included.has(change));
    changes = changes.filter((change) => !included.has(change));
    if ("refused" in answer) undo(answered, answer.refused);
    else accept(sent, answer, answered);
  }

  async function run(): Promise<boolean> {
    clearTimeout(retry);
    try {
      while (isDue) {
        isDue = false;
        await exchange();
        failures = 0;
      }
      return true;
    } catch {
      for (const change of changes) change.hasWaited = true;
      retry = setTimeout(sync, Math.min(LONGEST_WAIT, 1000 * 2 ** failures++));
      return false;
    } finally {
      running = undefined;
    }
  }

  function sync(): Promise<boolean> {
    isDue = true;
    running ??= Promise.resolve().then(run);
    return running;
  }

  const unsubscribe = store.subscribe((state, previous) => {
    if (state.epoch !== previous.epoch) {
      changes = [];
      confirmed = NO_CARTS;
    }
    if (state.edits === previous.edits) return;

    const known = byKey(recordsOf(previous.tenantCarts));
    for (const after of recordsOf(state.tenantCarts)) {
      const before = known.get(lineKey(after)) ?? { ...after, quantity: 0 };
      if (before !== after) changes.push({ before, after, hasWaited: false });
    }
    void sync();
  });

  return {
    sync,
    unsent: () => request(changes.map((change) => change.after)),
    stop(): void {
      unsubscribe();
      clearTimeout(retry);
    },
  };
}
