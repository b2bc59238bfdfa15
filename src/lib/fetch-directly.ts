/** For addresses on this machine: it ignores `HTTP_PROXY`, and passes by the `fetch` that Next puts in place. */
export const fetchDirectly: typeof fetch = Object.assign(
  (input: string | URL | Request, init?: RequestInit) => Bun.fetch(input, { ...init, proxy: false }),
  { preconnect: Bun.fetch.preconnect },
);
