"use client";

import { type ReactNode, useActionState } from "react";
import { Alert } from "@/components/ui/alert";
import type { ButtonProps } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Input } from "@/components/ui/input";
import { SubmitButton } from "@/components/ui/submit-button";
import type { ActionResult } from "@/lib/action-result";
import { postForm } from "../post-form";
import { changeSession, type SessionChange } from "../session-events";
import type { FormField } from "./fields";

type Props = {
  /** A route under /api/account. */
  route: string;
  fields?: FormField[];
  hidden?: Record<string, string>;
  button: ButtonProps;
  /** What follows success: a message beside the form, or a change of session and another page. */
  success: { message: string } | { change: SessionChange; destination: string };
};

type State = { result?: ActionResult; typed: Record<string, string> };

export function AccountForm({ route, fields = [], hidden, button, success }: Props): ReactNode {
  async function submit(_previous: State, data: FormData): Promise<State> {
    const typed = Object.fromEntries(fields.map(({ name }) => [name, String(data.get(name))]));
    const result = await postForm(`/api/account/${route}`, { ...typed, ...hidden });
    if (result.ok && "change" in success) changeSession(success.change, success.destination);
    return { result, typed };
  }

  const [{ result, typed }, action, pending] = useActionState(submit, { typed: {} });
  const failure = result?.ok === false ? result : undefined;
  const isExplained = fields.some(({ name }) => failure?.fields[name]);
  const isDone = result?.ok === true;

  return (
    <form action={action} className="flex flex-col gap-4">
      {fields.map(({ label, hint, ...input }) => {
        const isSpent = isDone && "message" in success && input.type === "password";
        return (
          <Field key={input.name} label={label} hint={hint} error={failure?.fields[input.name]}>
            <Input
              required
              {...input}
              defaultValue={isSpent ? "" : (typed[input.name] ?? input.defaultValue)}
            />
          </Field>
        );
      })}
      <SubmitButton {...button} pending={isDone && "change" in success} />
      {!pending && failure && !isExplained && <Alert variant="destructive">{failure.message}</Alert>}
      {!pending && isDone && "message" in success && <Alert variant="success">{success.message}</Alert>}
    </form>
  );
}
