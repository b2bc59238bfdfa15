import { lookup } from "node:dns/promises";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { isIP } from "node:net";
import { addAbortSignal } from "node:stream";
import { MAX_IMAGE_BYTES } from "@/lib/limits";
import { IMAGE_TOO_LARGE } from "@/lib/pictures/store-picture";
import { limitBytes } from "@/lib/storage/limit-bytes";
import { type AddressRule, isPublicAddress } from "./public-address";

export type DownloadRules = { allows: AddressRule; timeoutMs: number };

export const DOWNLOAD_RULES: DownloadRules = { allows: isPublicAddress, timeoutMs: 30_000 };

const MAX_REDIRECTS: number = 5;

/** The system's own words, such as ECONNREFUSED, would mean little to a seller. */
function unreachable(cause: unknown): never {
  throw new Error("Its server could not be reached.", { cause });
}

async function allowedAddress(host: string, allows: AddressRule): Promise<string> {
  const found = isIP(host)
    ? [{ address: host }]
    : await lookup(host, { all: true, order: "ipv4first" }).catch(unreachable);
  const [first] = found;
  if (!first || !found.every(({ address }) => allows(address)))
    throw new Error(`${host} is a private address.`);
  return first.address;
}

/** Connects to the address that was checked. Given the name, a second look-up could answer differently. */
async function request(url: URL, allows: AddressRule, signal: AbortSignal): Promise<IncomingMessage> {
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const options = {
    host: await allowedAddress(host, allows),
    port: url.port,
    path: url.pathname + url.search,
    servername: isIP(host) ? undefined : host,
    headers: { host: url.host, accept: "image/*", "user-agent": "Funroad" },
    agent: false,
    signal,
  };
  return new Promise<IncomingMessage>((resolve, reject) => {
    (url.protocol === "https:" ? https : http).get(options, resolve).on("error", reject);
  }).catch(unreachable);
}

async function follow(address: string, allows: AddressRule, signal: AbortSignal): Promise<Uint8Array> {
  let url = URL.parse(address);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    if (!url || !/^https?:$/.test(url.protocol)) throw new Error("This is not an http or https address.");
    const response = await request(url, allows, signal);
    try {
      const { statusCode = 0, headers } = response;
      if (statusCode >= 300 && statusCode < 400 && headers.location) {
        url = URL.parse(headers.location, url);
        continue;
      }
      if (statusCode !== 200) throw new Error(`The server answered ${statusCode}.`);
      if (Number(headers["content-length"]) > MAX_IMAGE_BYTES) throw new Error(IMAGE_TOO_LARGE);
      const body = limitBytes(addAbortSignal(signal, response), MAX_IMAGE_BYTES, IMAGE_TOO_LARGE);
      return Buffer.concat(await Array.fromAsync(body));
    } finally {
      response.destroy();
    }
  }
  throw new Error("It redirects too often.");
}

export async function downloadPicture(
  address: string,
  { allows, timeoutMs }: DownloadRules,
): Promise<Uint8Array> {
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    return await follow(address, allows, signal);
  } catch (error) {
    throw signal.aborted ? new Error(`It took longer than ${timeoutMs / 1000} seconds.`) : error;
  }
}
