import { Unzip, UnzipInflate } from "fflate";
import { type Handler, Parser } from "htmlparser2";
import { isAppError } from "@/lib/errors";
import { KB, MB } from "@/lib/limits";
import { unreadableFile } from "../refusals";

export type XmlReader = {
  open?: (tag: string, attributes: Record<string, string>) => void;
  text?: (text: string) => void;
  close?: (tag: string) => void;
};

export const DAMAGED_WORKBOOK: string =
  "This is not a readable .xlsx workbook. Save it again, or save it as CSV.";

// A chunk can unpack to a thousand times its size.
const CHUNK_BYTES: number = 16 * KB;
const MAX_PART_BYTES: number = 400 * MB;
const MAX_DEPTH: number = 64;

function handlerFor({ open, text, close }: XmlReader): Partial<Handler> {
  const local = (tag: string): string => tag.slice(tag.indexOf(":") + 1);
  let depth = 0;
  return {
    onopentag(tag, attributes): void {
      if (++depth > MAX_DEPTH) throw unreadableFile(DAMAGED_WORKBOOK);
      open?.(local(tag), attributes);
    },
    ontext: text,
    onclosetag(tag): void {
      depth--;
      close?.(local(tag));
    },
  };
}

/**
 * Unpacks one XML part of a workbook a little at a time, and pauses after each, so that memory does not grow with
 * the sheet. A part that does not exist is read as empty.
 */
export async function* streamPart(file: Blob, path: string, reader: XmlReader): AsyncGenerator<void> {
  const xml = new Parser(handlerFor(reader), { xmlMode: true });
  const decoder = new TextDecoder();
  let [unpacked, isOpen, isDone] = [0, false, false];

  const archive = new Unzip((entry) => {
    if (entry.name !== path) return;
    isOpen = true;
    entry.ondata = (error, bytes, isLast) => {
      if (error) throw error;
      unpacked += bytes.length;
      if (unpacked > MAX_PART_BYTES)
        throw unreadableFile("A sheet unpacks to at most 400 MB. Save it as CSV.");
      xml.write(decoder.decode(bytes, { stream: !isLast }));
      isDone = isLast;
    };
    entry.start();
  });
  archive.register(UnzipInflate);

  for (let start = 0; start < file.size && !isDone; start += CHUNK_BYTES) {
    const chunk = new Uint8Array(await file.slice(start, start + CHUNK_BYTES).arrayBuffer());
    try {
      archive.push(chunk, start + CHUNK_BYTES >= file.size);
    } catch (error) {
      throw isAppError(error) ? error : unreadableFile(DAMAGED_WORKBOOK);
    }
    yield;
  }
  if (isOpen && !isDone) throw unreadableFile(DAMAGED_WORKBOOK);
}

export async function readPart(file: Blob, path: string, reader: XmlReader): Promise<void> {
  for await (const _pause of streamPart(file, path, reader));
}
