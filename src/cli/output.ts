/** Progress goes to standard error, so that standard output can be piped. */
export function report(progress: string): void {
  process.stderr.write(`${progress}\n`);
}

/** For work that is usually quick: it stays silent for the first second. */
export function reportEverySecond(): (progress: string) => void {
  let reportedAt = Date.now();
  return (progress) => {
    if (Date.now() - reportedAt < 1000) return;
    reportedAt = Date.now();
    report(progress);
  };
}
