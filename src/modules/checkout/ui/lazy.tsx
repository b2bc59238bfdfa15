"use client";

import dynamic from "next/dynamic";
import { type ComponentType, type Context, createContext, type ReactNode, useContext } from "react";
import { type ButtonProps, buttonVariants } from "@/components/ui/button";
import { Skeleton } from "@/components/ui/skeleton";
import { cn } from "@/lib/utils";
import { CART_BUTTON_WIDTH, COUNT_BUTTON_WIDTH } from "./button-widths";
import type { CartBadgeProps } from "./cart-badge";
import type { CartButtonProps } from "./cart-button";
import type { CheckoutButtonProps } from "./checkout-button";

// Catalogue pages are cached for everyone, so whatever shows a cart renders in the browser alone.

// `next/dynamic` gives its `loading` component no props, and a skeleton needs its control's size.
const SkeletonClasses: Context<string> = createContext("");

function ControlSkeleton(): ReactNode {
  return <Skeleton className={useContext(SkeletonClasses)} />;
}

function skeletonClasses(
  width: string,
  { size, className }: Pick<ButtonProps, "size" | "className">,
): string {
  return cn(buttonVariants({ variant: "ghost", size }), width, className);
}

const LoadedCartButton: ComponentType<CartButtonProps> = dynamic(
  () => import("./controls").then(({ CONTROLS }) => CONTROLS.CartButton),
  { ssr: false, loading: ControlSkeleton },
);

const LoadedCheckoutButton: ComponentType<CheckoutButtonProps> = dynamic(
  () => import("./controls").then(({ CONTROLS }) => CONTROLS.CheckoutButton),
  { ssr: false, loading: ControlSkeleton },
);

const LoadedCartBadge: ComponentType<CartBadgeProps> = dynamic(
  () => import("./controls").then(({ CONTROLS }) => CONTROLS.CartBadge),
  { ssr: false, loading: ControlSkeleton },
);

export function CartButton(props: CartButtonProps): ReactNode {
  return (
    <SkeletonClasses value={skeletonClasses(CART_BUTTON_WIDTH, props)}>
      <LoadedCartButton {...props} />
    </SkeletonClasses>
  );
}

export function CheckoutButton(props: CheckoutButtonProps): ReactNode {
  return (
    <SkeletonClasses value={skeletonClasses(COUNT_BUTTON_WIDTH, props)}>
      <LoadedCheckoutButton {...props} />
    </SkeletonClasses>
  );
}

export function CartBadge(props: CartBadgeProps): ReactNode {
  return (
    <SkeletonClasses value={skeletonClasses(COUNT_BUTTON_WIDTH, props)}>
      <LoadedCartBadge {...props} />
    </SkeletonClasses>
  );
}
