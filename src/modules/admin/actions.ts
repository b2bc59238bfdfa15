"use server";

import { z } from "zod";
import { type ActionResult, attempt } from "@/lib/action-result";
import { transaction } from "@/lib/db/transaction";
import { AppError } from "@/lib/errors";
import { parseInput, userText } from "@/lib/validation";
import { currentViewer } from "@/modules/auth/server/current-viewer";
import { setProductHidden } from "@/modules/products/server/standing";
import { setReviewHidden } from "@/modules/reviews/server/hide-review";
import { retryAllJobs, retryJob } from "./server/failed-jobs";
import { setShopSuspended } from "./server/shops";

const switchSchema: z.ZodType<[string, boolean]> = z.tuple([userText(100), z.boolean()]);
const jobSchema: z.ZodType<[string, string]> = z.tuple([userText(100), z.guid()]);

function asOperator(work: () => Promise<void>): Promise<ActionResult> {
  return attempt(async () => {
    const viewer = await currentViewer();
    if (!viewer?.isOperator) throw new AppError(403, "operators_only", "Sign in as an operator to do this.");
    await work();
  });
}

export async function suspendShopAction(slug: string, suspended: boolean): Promise<ActionResult> {
  return asOperator(() => setShopSuspended(...parseInput(switchSchema, [slug, suspended])));
}

export async function hideProductAction(id: string, hidden: boolean): Promise<ActionResult> {
  return asOperator(() =>
    transaction((tx) => setProductHidden(tx, ...parseInput(switchSchema, [id, hidden]))),
  );
}

export async function hideReviewAction(id: string, hidden: boolean): Promise<ActionResult> {
  return asOperator(() => setReviewHidden(...parseInput(switchSchema, [id, hidden])));
}

export async function retryJobAction(name: string, id: string): Promise<ActionResult> {
  return asOperator(() => retryJob(...parseInput(jobSchema, [name, id])));
}

export async function retryAllJobsAction(): Promise<ActionResult> {
  return asOperator(retryAllJobs);
}
