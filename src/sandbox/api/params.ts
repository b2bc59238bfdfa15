import { z } from "zod";
import { CURRENCIES } from "@/lib/currencies";
import { MAX_AMOUNT } from "@/lib/limits";
import { type ApiError, invalid } from "../errors";
import type { Metadata } from "../store/records";

type Tree = { [name: string]: string | Tree };

/** `a[b][0]` is the key `0` of `a[b]`. */
function splitName(name: string): [parent: string, key: string] {
  const at = name.lastIndexOf("[");
  return at < 0 ? ["", name] : [name.slice(0, at), name.slice(at + 1, -1)];
}

/** Turns `a[b][0]=c` into `{a: {b: {0: "c"}}}`. An empty value means "not given", as at Stripe. */
function decode(form: string): Tree {
  const root: Tree = Object.create(null);
  // Hundreds of countries share one branch, which is found once.
  const branches = new Map([["", root]]);

  function branchAt(name: string): Tree {
    const known = branches.get(name);
    if (known) return known;

    const [parent, key] = splitName(name);
    const tree = branchAt(parent);
    if (key in tree) throw invalid(`Invalid object: ${name}`);
    const branch: Tree = Object.create(null);
    tree[key] = branch;
    branches.set(name, branch);
    return branch;
  }

  for (const [name, value] of new URLSearchParams(form)) {
    if (value === "") continue;
    if (value.includes("\0")) throw invalid(`Invalid string: ${name} must not contain a null byte.`);

    const [parent, key] = splitName(name);
    const tree = branchAt(parent);
    tree[key || Object.keys(tree).length] = value;
  }
  return root;
}

function nameOf([first, ...rest]: PropertyKey[]): string {
  return String(first) + rest.map((step) => `[${String(step)}]`).join("");
}

function refuse(issues: z.core.$ZodIssue[]): ApiError {
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  if (issue?.code === "unrecognized_keys") {
    const param = nameOf([...issue.path, ...issue.keys.slice(0, 1)]);
    return invalid(`Received unknown parameter: ${param}`, { code: "parameter_unknown", param });
  }
  const param = nameOf(issue?.path ?? []);
  return issue?.input === undefined
    ? invalid(`Missing required param: ${param}.`, { code: "parameter_missing", param })
    : invalid(`Invalid ${param}: ${issue.message}`, { param });
}

export function parseParams<T>(schema: z.ZodType<T>, form: string): T {
  const parsed = schema.safeParse(decode(form), { reportInput: true });
  if (!parsed.success) throw refuse(parsed.error.issues);
  return parsed.data;
}

export function integer(min: number, max: number): z.ZodType<number> {
  return z
    .string()
    .regex(/^-?\d+$/, "must be an integer")
    .transform(Number)
    .pipe(z.number().min(min).max(max));
}

function isNumbered(value: unknown): value is Tree {
  return typeof value === "object" && value !== null && Object.keys(value).every((key) => /^\d+$/.test(key));
}

export function list<T>(item: z.ZodType<T>, max: number): z.ZodType<T[]> {
  return z.preprocess(
    (value) => (isNumbered(value) ? Object.values(value) : value),
    z.array(item).max(max, `must have at most ${max} items`),
  );
}

export const text: z.ZodString = z.string().max(5000);
export const flag: z.ZodType<boolean> = z.enum(["true", "false"]).transform((value) => value === "true");
export const amount: z.ZodType<number> = integer(1, MAX_AMOUNT);
export const webAddress: z.ZodType<string> = z.url({ protocol: /^https?$/ }).max(5000);
export const transferGroup: z.ZodString = z.string().max(500);

export const currency: z.ZodType<string> = z
  .string()
  .toLowerCase()
  .refine((code) => Object.hasOwn(CURRENCIES, code.toUpperCase()), "is not a supported currency");

export const metadata: z.ZodType<Metadata> = z
  .record(z.string().max(40), z.string().max(500))
  .refine((entries) => Object.keys(entries).length <= 50, "must have at most 50 keys")
  .default({});

export const noParams = z.strictObject({});
export const pageParams = z.strictObject({
  limit: integer(1, 100).default(10),
  starting_after: text.optional(),
});
