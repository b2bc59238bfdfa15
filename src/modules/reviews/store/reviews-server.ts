import type { ReviewsServer } from "./reviews-store";

const UNREACHABLE: string = "The marketplace could not be reached. Check your connection and try again.";

async function request<Answer>(path: string, init?: RequestInit): Promise<Answer> {
  const response = await fetch(path, init).catch(() => undefined);
  const body = await response?.json().catch(() => undefined);
  if (response?.ok && body) return body;
  throw new Error(body?.detail ?? UNREACHABLE);
}

export function reviewsServer(productId: string): ReviewsServer {
  const path = `/api/products/${productId}/reviews`;

  return {
    readPage: (cursor) => request(`${path}?cursor=${cursor}`),
    readStanding: () => request(`${path}/mine`),
    save: (input) =>
      request(`${path}/mine`, {
        method: "PUT",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(input),
      }),
  };
}
