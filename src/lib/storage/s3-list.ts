import { isStorageKey } from "./keys";
import type { S3Settings } from "./types";

function elementsIn(xml: string, name: string): string[] {
  return xml.match(new RegExp(`(?<=<${name}>).*?(?=</${name}>)`, "gs")) ?? [];
}

/** Bun's own `list()` asks in a form that some servers refuse. This is the oldest form, which all of them know. */
export async function* listBucket(settings: S3Settings): AsyncGenerator<{ key: string; size: number }> {
  const { AwsClient } = await import("aws4fetch");
  const client = new AwsClient({ ...settings, service: "s3", retries: 3 });
  const url = new URL(`${settings.endpoint}/${settings.bucket}`);

  for (;;) {
    const response = await client.fetch(url);
    const xml = await response.text();
    if (!response.ok)
      throw new Error(`The bucket cannot be listed: ${elementsIn(xml, "Message")[0] ?? response.status}`);

    for (const entry of elementsIn(xml, "Contents")) {
      const [key = ""] = elementsIn(entry, "Key");
      url.searchParams.set("marker", key);
      if (isStorageKey(key)) yield { key, size: Number(elementsIn(entry, "Size")[0]) };
    }
    if (elementsIn(xml, "IsTruncated")[0] !== "true") return;
  }
}
