import { AppError } from "@/lib/errors";
import { describeRemark, type Remark } from "../catalogue";

/** A fault of one row. Reading goes on, so that a seller can mend many at once. */
export class RowProblem extends Error {
  constructor(readonly remark: Remark) {
    super(describeRemark(remark));
  }
}

export function unreadableFile(message: string): AppError {
  return new AppError(422, "unreadable_catalogue", message);
}

export function invalidRows(first: Remark, others: Remark[] = []): AppError {
  return new AppError(422, "invalid_catalogue", describeRemark(first), { problems: [first, ...others] });
}

export function quoted(value: string | number): string {
  const text = String(value);
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60).toWellFormed()}…` : text);
}
