/** Progress goes to standard error, so that standard output can be piped. */
export function report(progress: string): void {
  process.stderr.write(`${progress}\n`);
}

/** For a library that chats on standard output and has no switch for it. Warnings and errors still show. */
export async function quietly<T>(work: () => Promise<T>): Promise<T> {
  const { log } = console;
  console.log = () => {};
  try {
    return await work();
  } finally {
    console.log = log;
  }
}
