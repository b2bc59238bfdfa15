import { useRef, useState } from "react";
import { type Refusal, sendCatalogue } from "../send-catalogue";
import type { ImportSummary } from "../summary";

export type FileOptions = { decimal: string; encoding: string };

type Step =
  | { name: "choosing" | "reading" }
  | { name: "refused"; refusal: Refusal }
  | { name: "previewing" | "importing"; summary: ImportSummary }
  | { name: "done"; summary: ImportSummary; withPictures: boolean };

type Import = {
  step: Step;
  file: File | undefined;
  options: FileOptions;
  preview(file: File | undefined, options: FileOptions): Promise<void>;
  confirm(withPictures: boolean): Promise<void>;
};

export function useImport(slug: string): Import {
  const [step, setStep] = useState<Step>({ name: "choosing" });
  const [file, setFile] = useState<File>();
  const [options, setOptions] = useState<FileOptions>({ decimal: "", encoding: "" });
  const latestPreview = useRef(0);

  async function preview(chosen: File | undefined, chosenOptions: FileOptions): Promise<void> {
    const request = ++latestPreview.current;
    setFile(chosen);
    setOptions(chosenOptions);
    setStep({ name: chosen ? "reading" : "choosing" });
    if (!chosen) return;

    const answer = await sendCatalogue(`${slug}/preview`, chosen, chosenOptions);
    // A slow answer about an earlier file must not stand in for this one.
    if (request !== latestPreview.current) return;
    setStep("summary" in answer ? { name: "previewing", ...answer } : { name: "refused", ...answer });
  }

  async function confirm(withPictures: boolean): Promise<void> {
    if (!file || step.name !== "previewing") return;
    setStep({ ...step, name: "importing" });
    const answer = await sendCatalogue(slug, file, { ...options, images: String(withPictures) });
    if ("summary" in answer) setFile(undefined);
    setStep("summary" in answer ? { name: "done", withPictures, ...answer } : { name: "refused", ...answer });
  }

  return { step, file, options, preview, confirm };
}
