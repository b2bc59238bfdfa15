import { type ClassValue, clsx } from "clsx";
import { createTailwindMerge } from "tailwind-merge";
import { classConflicts } from "./class-conflicts";

const merge: (classes: string) => string = createTailwindMerge(classConflicts);

export function cn(...classes: ClassValue[]): string {
  return merge(clsx(classes));
}
