import { AsyncLocalStorage } from "node:async_hooks";

export type RequestContext = { requestId: string; metOutage: boolean };

declare global {
  var funroadRequestContext: AsyncLocalStorage<RequestContext> | undefined;
}

globalThis.funroadRequestContext ??= new AsyncLocalStorage();

/** What is known about the request being answered, wherever its work leads. */
export const requestContext: AsyncLocalStorage<RequestContext> = globalThis.funroadRequestContext;
