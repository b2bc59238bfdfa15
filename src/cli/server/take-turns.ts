type Turn = { side: string; start: Promise<unknown>; done: Promise<unknown> };

const turns: Map<string, Turn> = new Map();

/** Runs work on one key side by side with work from the same side, and never with another side's. */
export async function takeTurn(key: string, side: string, work: () => unknown): Promise<void> {
  const last = turns.get(key);
  const start = (last?.side === side ? last.start : last?.done) ?? Promise.resolve();
  const running = start.then(work);
  const turn = { side, start, done: Promise.allSettled([running, last?.done]).then(() => {}) };
  turns.set(key, turn);
  void turn.done.then(() => turns.get(key) === turn && turns.delete(key));
  await running;
}
