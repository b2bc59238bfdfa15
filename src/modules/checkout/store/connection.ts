import { toast } from "@/components/ui/toast";
import { onSessionChange } from "@/modules/auth/session-events";
import { ownerHint, plantSeed, serverMayHaveCopy } from "./browser-cookies";
import { recordsOf } from "./carts";
import { postCart } from "./post-cart";
import { type ServerSync, syncWithServer, type Transport } from "./server-sync";
import { browserCart } from "./use-cart-store";

let connection: ServerSync | undefined;
let editTransport: Transport | undefined;

const send: Transport = async (request, isEdit) => {
  if (request.records.length > 0) plantSeed();
  return isEdit && editTransport ? editTransport(request, isEdit) : postCart(request);
};

/** Drops the carts if a session has ended in another tab or on another subdomain. It needs no network. */
function followOwner(): void {
  const { epoch } = ownerHint();
  if (epoch > browserCart.getState().epoch) browserCart.getState().receive({ epoch, records: [] });
}

/** A guest who has never had a cart causes no request. */
export function refreshCart(): void {
  followOwner();
  const { accountId, tenantCarts } = browserCart.getState();
  if (accountId || serverMayHaveCopy() || recordsOf(tenantCarts).length > 0) void connectCart().sync();
}

function sendBeforeLeaving(): void {
  const request = connectCart().unsent();
  if (request.records.length > 0) send(request, false).catch(() => {});
}

/** Starts keeping this browser's carts in step with the server's copy, once per page. */
export function connectCart(): ServerSync {
  if (connection) return connection;
  connection = syncWithServer(browserCart, send, toast);

  onSessionChange(refreshCart);
  addEventListener("online", refreshCart);
  addEventListener("focus", refreshCart);
  window.addEventListener("pageshow", ({ persisted }) => persisted && refreshCart());
  // The next page may be rendered from the server's copy before this one hears `pagehide`.
  addEventListener("beforeunload", sendBeforeLeaving);
  document.addEventListener("visibilitychange", () =>
    document.hidden ? sendBeforeLeaving() : refreshCart(),
  );
  // Cookies and requests wait on another process, and React's taking over the page is a long task already.
  setTimeout(refreshCart);
  return connection;
}

/** Sends the buyer's changes another way, until the returned function is called. */
export function sendEditsThrough(transport: Transport): () => void {
  editTransport = transport;
  return () => {
    editTransport = undefined;
  };
}
