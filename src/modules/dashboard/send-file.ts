import type { ActionResult } from "@/lib/action-result";
import { NO_ANSWER } from "./hooks/use-action";

type Options = { signal: AbortSignal; onProgress: (share: number) => void };

/** Posts a file as a raw body. Unlike `fetch`, XMLHttpRequest reports an upload's progress in every browser. */
export function sendFile<T>(
  url: string,
  file: File,
  { signal, onProgress }: Options,
): Promise<ActionResult<T>> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("POST", url);
    request.responseType = "json";
    request.setRequestHeader("content-type", "application/octet-stream");
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    request.onloadend = () => {
      const { status, response } = request;
      if (status === 201) resolve({ ok: true, value: response });
      else
        resolve(
          response?.detail
            ? { ok: false, code: response.code, message: response.detail, fields: {} }
            : NO_ANSWER,
        );
    };
    signal.addEventListener("abort", () => request.abort());
    request.send(file);
  });
}
