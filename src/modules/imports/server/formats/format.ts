import type { ImportedProduct } from "@/modules/imports/catalogue";
import type { Row } from "./row";

export type Reader<Field extends string> = {
  read(row: Row<Field>): void;
  /** In the order of the file. */
  finish(): ImportedProduct[];
};

export type Format<Field extends string = string> = {
  name: string;
  /** The headers that each field may have, best first, in lower case and letters only. `#` stands for a number. */
  headers: Record<Field, string[]>;
  /** `has` takes a header in the same form. */
  recognises(has: (header: string) => boolean): boolean;
  reader(): Reader<Field>;
};
