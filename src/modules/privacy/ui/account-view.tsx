import { DownloadIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card, CardTitle } from "@/components/ui/card";
import { AccountForm } from "@/modules/auth/ui/account-form";
import { NAME_FIELD, NEW_PASSWORD_FIELD, PASSWORD_FIELD } from "@/modules/auth/ui/fields";
import { SignOutButton } from "@/modules/auth/ui/sign-out-button";
import type { Viewer } from "@/modules/auth/viewer";

function Section({
  title,
  text,
  children,
}: {
  title: string;
  text: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <Card className="grid gap-4 md:grid-cols-2 md:gap-10">
      <div className="flex min-w-0 flex-col gap-2 wrap-anywhere">
        <CardTitle>{title}</CardTitle>
        <p className="text-muted-foreground">{text}</p>
      </div>
      <div className="min-w-0">{children}</div>
    </Card>
  );
}

export function AccountView({ viewer, shopNames }: { viewer: Viewer; shopNames: string[] }): ReactNode {
  const shops = new Intl.ListFormat("en").format(shopNames);
  return (
    <>
      <Section
        title="Profile"
        text={
          <>
            {viewer.email}{" "}
            {viewer.emailVerified && (
              <Badge variant="success" className="text-black">
                Verified
              </Badge>
            )}
          </>
        }
      >
        <AccountForm
          route="rename"
          fields={[{ ...NAME_FIELD, defaultValue: viewer.name, hint: "Shown with your reviews." }]}
          button={{ children: "Save name", className: "self-start" }}
          success={{ message: "Your name is saved." }}
        />
      </Section>
      <Section title="Password" text="Changing it signs every other device out.">
        <AccountForm
          route="change-password"
          fields={[{ ...PASSWORD_FIELD, label: "Current password" }, NEW_PASSWORD_FIELD]}
          button={{ children: "Change password", className: "self-start" }}
          success={{ message: "Your password is changed." }}
        />
      </Section>
      <Section
        title="Devices"
        text="Left yourself signed in somewhere? End every session at once, this one too."
      >
        <div className="flex flex-wrap gap-3">
          <SignOutButton variant="elevated" />
          <SignOutButton variant="elevated" everywhere />
        </div>
      </Section>
      <Section
        title="Your data"
        text="Your account, orders, licence keys, reviews, cart and shops, as one JSON file."
      >
        <Button asChild variant="elevated">
          <a href="/api/account/export" download>
            <DownloadIcon />
            Export my data
          </a>
        </Button>
      </Section>
      <Section
        title="Delete your account"
        text={
          <>
            This cannot be undone. Your library and receipts go, so download your files first. Orders keep
            only their amounts, and reviews lose your name.{" "}
            {shops && <strong>{shops} will close for good.</strong>}
          </>
        }
      >
        <AccountForm
          route="delete"
          fields={[{ ...PASSWORD_FIELD, label: "Your password, to confirm", autoComplete: "off" }]}
          button={{ children: "Delete my account", variant: "destructive", className: "self-start" }}
          success={{ change: "signed-out", destination: "/account/deleted" }}
        />
      </Section>
    </>
  );
}
