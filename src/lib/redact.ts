const HIDDEN: string = "[hidden]";

/** Takes out of an error's text what Funroad, Drizzle or Stripe may have put there. */
export function redact(text: string): string {
  return text
    .replace(/\nparams: .*/s, "")
    .replace(/(:\/\/[^\s:/@]*:)[^\s/]*@/g, `$1${HIDDEN}@`)
    .replace(/(token|secret|signature|key)=[^\s&"']+/gi, `$1=${HIDDEN}`)
    .replace(/\b([sr]k_(live|test)|whsec)_[\w*]+/g, `$1_${HIDDEN}`);
}

/** A path without its query. A long segment with a capital is a token: IDs and shops' addresses have none. */
export function redactPath(url: string): string {
  return url.replace(/\?.*/s, "").replace(/(?<=\/)(?=[^/]*[A-Z])[^/]{20,}/g, HIDDEN);
}

/** Keeps to a few members, because a database error's others hold the values of a row. */
export function redactError(error: unknown): Record<string, unknown> {
  if (!(error instanceof Error)) {
    // pg-boss reports a failure as a plain copy of its error.
    const isCopy = typeof error === "object" && error !== null && "message" in error;
    return { message: redact(String(isCopy ? error.message : error)) };
  }
  return {
    type: error.name,
    message: redact(error.message),
    code: "code" in error ? error.code : undefined,
    digest: "digest" in error ? error.digest : undefined,
    stack: error.stack?.replace(error.message, "").match(/(?<=^\s+at ).*/gm) ?? undefined,
    cause: error.cause === undefined ? undefined : redactError(error.cause),
  };
}
