"use client";

import { type ReactNode, useEffect, useState } from "react";
import { useStore } from "zustand";
import { dismissToast, type Toast, toasts } from "./toast";

const SHOWN_MS: number = 5000;
const SHOWN_WITH_ACTION_MS: number = 10_000;

export function Toaster(): ReactNode {
  const shown = useStore(toasts);

  return (
    <section
      aria-label="Notifications"
      aria-live="polite"
      data-toaster
      className="pointer-events-none fixed inset-4 z-60 flex flex-col-reverse items-center gap-2"
    >
      {shown.map((each) => (
        <ToastMessage key={each.id} {...each} />
      ))}
    </section>
  );
}

function ToastMessage({ id, message, action }: Toast): ReactNode {
  const [isHeld, setHeld] = useState(false);

  useEffect(() => {
    if (isHeld) return;
    const timer = setTimeout(() => dismissToast(id), action ? SHOWN_WITH_ACTION_MS : SHOWN_MS);
    return () => clearTimeout(timer);
  }, [id, action, isHeld]);

  return (
    <div className="flex max-w-md items-center gap-4 rounded-md bg-black px-4 py-3 text-white shadow-[4px_4px_0_0_var(--color-pink)]">
      <p className="min-w-0 wrap-anywhere">{message}</p>
      {action && (
        <button
          type="button"
          className="link pointer-events-auto shrink-0 font-bold text-pink outline-white"
          onPointerEnter={() => setHeld(true)}
          onPointerLeave={() => setHeld(false)}
          onFocus={() => setHeld(true)}
          onBlur={() => setHeld(false)}
          onClick={() => {
            dismissToast(id);
            action.onClick();
          }}
        >
          {action.label}
        </button>
      )}
    </div>
  );
}
