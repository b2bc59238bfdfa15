function causesOf(error: unknown): Error[] {
  return error instanceof Error ? [error, ...causesOf(error.cause)] : [];
}

export function violates(error: unknown, constraint: string): boolean {
  return causesOf(error).some((cause) => "constraint" in cause && cause.constraint === constraint);
}

const OUTAGE_CODE: RegExp = /^(08...|57P0[123]|53300|ECONNREFUSED|ECONNRESET|EPIPE)$/;
const OUTAGE_MESSAGE: RegExp =
  /^(Connection terminated|timeout exceeded when trying to connect)|is not queryable/;

export function isDatabaseDown(error: unknown): boolean {
  return causesOf(error).some(
    (cause) =>
      ("code" in cause && OUTAGE_CODE.test(String(cause.code))) || OUTAGE_MESSAGE.test(cause.message),
  );
}
