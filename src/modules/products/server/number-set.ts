// A stored run of numbers has a head of six bytes: where it starts, and how many bytes follow. Those are a bitmap if
// the length has the flag, and otherwise two bytes for each number's distance from the start.
const HEAD_BYTES: number = 6;
const BITMAP_FLAG: number = 0x8000;

/** `numbers` ascend and lie within one block. Runs are stored, so this form must never change. */
export function encodeRun(numbers: number[]): Buffer {
  const start = (numbers[0] ?? 0) & ~7;
  const bitmapBytes = (((numbers.at(-1) ?? 0) - start) >> 3) + 1;
  const isBitmap = bitmapBytes < 2 * numbers.length;
  const length = isBitmap ? bitmapBytes : 2 * numbers.length;

  const run = Buffer.alloc(HEAD_BYTES + length);
  run.writeUInt32LE(start, 0);
  run.writeUInt16LE(isBitmap ? length + BITMAP_FLAG : length, 4);
  for (const [index, number] of numbers.entries()) {
    if (isBitmap) setBit(run, 8 * HEAD_BYTES + number - start);
    else run.writeUInt16LE(number - start, HEAD_BYTES + 2 * index);
  }
  return run;
}

function setBit(bytes: Uint8Array, bit: number): void {
  bytes[bit >> 3] = (bytes[bit >> 3] ?? 0) | (1 << (bit & 7));
}

function addRuns(bits: Uint8Array, runs: Buffer): void {
  for (let at = 0; at < runs.length; ) {
    const start = runs.readUInt32LE(at);
    const length = runs.readUInt16LE(at + 4);
    const end = at + HEAD_BYTES + (length % BITMAP_FLAG);
    at += HEAD_BYTES;
    if (length < BITMAP_FLAG) for (; at < end; at += 2) setBit(bits, start + runs.readUInt16LE(at));
    else for (let to = start >> 3; at < end; at++, to++) bits[to] = (bits[to] ?? 0) | (runs[at] ?? 0);
  }
}

/** Numbers below a bound, as the bits that PostgreSQL's `get_bit` reads. */
export class NumberSet {
  readonly bits: Buffer;
  /** The same bytes, to go through them four at a time. */
  private readonly words: Int32Array;

  /** `runs` are any number of runs, end to end. What they hold in words past the bound is left out. */
  constructor(
    readonly bound: number,
    runs: Buffer[],
  ) {
    this.words = new Int32Array(Math.ceil(bound / 32));
    this.bits = Buffer.from(this.words.buffer);
    for (const each of runs) addRuns(this.bits, each);
  }

  keepOnly({ words: other }: NumberSet): this {
    const { words } = this;
    for (let at = 0; at < words.length; at++) words[at] = (words[at] ?? 0) & (other[at] ?? 0);
    return this;
  }

  /** Nothing if there are more than `limit`. */
  list(limit: number): number[] | undefined {
    const { words } = this;
    const numbers: number[] = [];
    for (let at = 0; at < words.length && numbers.length <= limit; at++) {
      for (let rest = words[at] ?? 0; rest !== 0; rest &= rest - 1)
        numbers.push(32 * at + 31 - Math.clz32(rest & -rest));
    }
    return numbers.length > limit ? undefined : numbers;
  }
}
