import { AppError } from "@/lib/errors";

const MAX_ORIGINS: number = 20;

function refuse(message: string): never {
  throw new AppError(422, "invalid_input", message, { fields: { origins: message } });
}

function originOf(site: string): string {
  const url = URL.parse(site.includes("://") ? site : `https://${site}`);
  const isSite =
    url && /^https?:$/.test(url.protocol) && !url.username && /^([a-z\d-]+\.)*[a-z\d-]+$/.test(url.hostname);
  return isSite
    ? url.origin
    : refuse(`"${site}" is not a site's address. Write it like https://example.com.`);
}

/** Reads sites as a seller types or pastes them: with or without a scheme, and with any path. */
export function parseReturnOrigins(text: string): string[] {
  const origins = [
    ...new Set(
      text
        .split(/[\s,]+/)
        .filter(Boolean)
        .map(originOf),
    ),
  ];
  return origins.length > MAX_ORIGINS ? refuse(`A shop lists at most ${MAX_ORIGINS} sites.`) : origins;
}
