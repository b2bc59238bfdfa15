import { GB, MAX_FILE_BYTES, MAX_FILES, MAX_IMAGE_BYTES, MAX_IMAGES, MB } from "@/lib/limits";

export const IMAGE_TYPES: string = "image/jpeg,image/png,image/webp,image/avif,image/gif,image/svg+xml";

export function imageRefusal(file: File, count: number = 0): string | undefined {
  if (count >= MAX_IMAGES) return `A product has at most ${MAX_IMAGES} images.`;
  return file.size > MAX_IMAGE_BYTES ? `An image is at most ${MAX_IMAGE_BYTES / MB} MB.` : undefined;
}

export function fileRefusal(file: File, count: number): string | undefined {
  if (count >= MAX_FILES) return `A product has at most ${MAX_FILES} files.`;
  return file.size > MAX_FILE_BYTES ? `A file is at most ${MAX_FILE_BYTES / GB} GB.` : undefined;
}
