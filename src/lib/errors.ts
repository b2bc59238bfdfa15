export type ErrorStatus = 400 | 401 | 403 | 404 | 409 | 410 | 413 | 415 | 416 | 422 | 429 | 502 | 503;

const BRAND: unique symbol = Symbol.for("funroad.AppError");

/** An expected failure: a code for programs and a sentence that a buyer could read. */
export class AppError extends Error {
  readonly [BRAND]: boolean = true;

  constructor(
    readonly status: ErrorStatus,
    readonly code: string,
    message: string,
    /** Further members of the API's problem document. */
    readonly details: Record<string, unknown> = {},
  ) {
    super(message);
    this.name = "AppError";
  }
}

/** `instanceof` would miss an error that was thrown by the other bundle's copy of the class. */
export function isAppError(error: unknown): error is AppError {
  return error instanceof Error && BRAND in error;
}

export function notFoundError(what: string): AppError {
  return new AppError(404, "not_found", `This ${what} does not exist.`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For the system's errors, such as `ENOENT`. */
export function hasCode(error: unknown, code: string): boolean {
  return error instanceof Error && "code" in error && error.code === code;
}
