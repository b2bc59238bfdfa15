import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import { signInHref } from "../urls";
import type { Viewer } from "../viewer";
import { getViewer } from "./session";

export const currentViewer: () => Promise<Viewer | null> = cache(async () => getViewer(await headers()));

export async function requireViewer(returnTo?: string): Promise<Viewer> {
  return (await currentViewer()) ?? redirect(signInHref(returnTo));
}

/** To other accounts the operator's pages do not exist. */
export async function requireOperator(): Promise<Viewer> {
  const viewer = await requireViewer("/admin");
  return viewer.isOperator ? viewer : notFound();
}
