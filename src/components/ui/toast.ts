import { createStore, type StoreApi } from "zustand/vanilla";

export type ToastAction = { label: string; onClick: () => void };
export type Toast = { id: number; message: string; action?: ToastAction | undefined };

const MAX_SHOWN: number = 3;
let lastId = 0;

export const toasts: StoreApi<Toast[]> = createStore<Toast[]>(() => []);

/** Shows a short message, and reads it out to screen readers. For the browser only. */
export function toast(message: string, { action }: { action?: ToastAction } = {}): void {
  const others = toasts.getState().filter((shown) => shown.action || shown.message !== message);
  toasts.setState([...others, { id: ++lastId, message, action }].slice(-MAX_SHOWN), true);
}

export function dismissToast(id: number): void {
  toasts.setState((shown) => shown.filter((each) => each.id !== id), true);
}
