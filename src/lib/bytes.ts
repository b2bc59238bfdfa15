import { GB, KB, MB } from "./limits";

const UNITS: [string, number][] = [
  ["GB", GB],
  ["MB", MB],
  ["KB", KB],
];

export function formatBytes(bytes: number): string {
  const [unit, size] = UNITS.find(([, size]) => bytes >= size) ?? ["B", 1];
  const amount = bytes / size;
  return `${Number(amount.toFixed(amount < 10 ? 1 : 0))} ${unit}`;
}
