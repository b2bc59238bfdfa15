import { seededRandom } from "../random";

const SAMPLE_RATE: number = 22_050;
const HEADER_BYTES: number = 44;
const NOTES: number = 16;
const PENTATONIC: number[] = [0, 3, 5, 7, 10, 12, 15];

function writeHeader(wav: Buffer): void {
  wav.write("RIFF", 0);
  wav.writeUInt32LE(wav.length - 8, 4);
  wav.write("WAVEfmt ", 8);
  wav.writeUInt32LE(16, 16);
  wav.writeUInt16LE(1, 20);
  wav.writeUInt16LE(1, 22);
  wav.writeUInt32LE(SAMPLE_RATE, 24);
  wav.writeUInt32LE(SAMPLE_RATE * 2, 28);
  wav.writeUInt16LE(2, 32);
  wav.writeUInt16LE(16, 34);
  wav.write("data", 36);
  wav.writeUInt32LE(wav.length - HEADER_BYTES, 40);
}

/** Two bars of plucked notes over a kick drum, in 16-bit mono. Each seed has its own tune, key and tempo. */
export function makeWav(seed: string): Uint8Array {
  const random = seededRandom(seed);
  const root = random.between(180, 300);
  const noteSamples = Math.round(SAMPLE_RATE * random.between(0.2, 0.32));
  const wav = Buffer.alloc(HEADER_BYTES + NOTES * noteSamples * 2);
  writeHeader(wav);

  for (let note = 0; note < NOTES; note++) {
    const pitch = root * 2 ** (random.pick(PENTATONIC) / 12);
    for (let sample = 0; sample < noteSamples; sample++) {
      const phase = (2 * Math.PI * sample) / SAMPLE_RATE;
      const fade = Math.min(1, sample / 80) * (1 - sample / noteSamples) ** 2;
      const kick = note % 4 === 0 ? Math.sin(phase * 60) : 0;
      const level = fade * (Math.sin(phase * pitch) + 0.3 * Math.sin(phase * pitch * 2) + kick);
      wav.writeInt16LE(Math.round(level * 9000), HEADER_BYTES + (note * noteSamples + sample) * 2);
    }
  }
  return wav;
}
