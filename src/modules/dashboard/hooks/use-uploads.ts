import { useRef, useState } from "react";
import type { ActionResult } from "@/lib/action-result";
import { sendFile } from "../send-file";
import { NO_ANSWER } from "./use-action";

export type Upload = {
  id: number;
  name: string;
  /** From 0 to 1. */
  progress: number;
  error?: string;
  cancel: () => void;
  /** Left out where the file itself was refused. */
  retry?: () => void;
};

export type Uploads = { list: Upload[]; isBusy: boolean; add: (files: File[]) => void };

type Options<T> = {
  /** Why a file cannot be sent. A browser would otherwise send much of it before it showed the server's refusal. */
  refusalOf: (file: File) => string | undefined;
  urlOf: (file: File) => Promise<ActionResult<string>>;
  onDone: (value: T) => void;
};

const FILE_FAULTS: Set<string> = new Set(["empty_file", "not_an_image", "too_large"]);

/** Sends files one after another, so that they keep their order. A finished upload leaves the list. */
export function useUploads<T>(options: Options<T>): Uploads {
  const [list, setList] = useState<Upload[]>([]);
  const queue = useRef(Promise.resolve());
  const lastId = useRef(0);
  const latest = useRef(options);
  latest.current = options;

  function update(id: number, changes: Partial<Upload>): void {
    setList((uploads) => uploads.map((upload) => (upload.id === id ? { ...upload, ...changes } : upload)));
  }

  function remove(id: number): void {
    setList((uploads) => uploads.filter((upload) => upload.id !== id));
  }

  async function send(id: number, file: File, signal: AbortSignal): Promise<void> {
    const refusal = latest.current.refusalOf(file);
    if (refusal) return update(id, { error: refusal, retry: undefined });
    const url = await latest.current.urlOf(file).catch(() => NO_ANSWER);
    if (signal.aborted) return;

    const onProgress = (progress: number): void => update(id, { progress });
    const result = url.ok ? await sendFile<T>(url.value, file, { signal, onProgress }) : url;
    if (!result.ok) {
      return update(id, { error: result.message, ...(FILE_FAULTS.has(result.code) && { retry: undefined }) });
    }
    remove(id);
    latest.current.onDone(result.value);
  }

  function start(file: File): void {
    const id = ++lastId.current;
    const controller = new AbortController();
    function cancel(): void {
      controller.abort();
      remove(id);
    }
    function retry(): void {
      remove(id);
      start(file);
    }
    setList((uploads) => [...uploads, { id, name: file.name, progress: 0, cancel, retry }]);
    queue.current = queue.current.then(() => send(id, file, controller.signal));
  }

  return { list, isBusy: list.some((upload) => !upload.error), add: (files) => files.forEach(start) };
}
