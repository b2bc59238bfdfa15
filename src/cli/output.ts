/** Progress goes to standard error, so that standard output can be piped. */
export function report(progress: string): void {
  process.stderr.write(`${progress}\n`);
}
