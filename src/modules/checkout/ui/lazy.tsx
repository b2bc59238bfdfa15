"use client";

import dynamic from "next/dynamic";
import { type ComponentType, type Context, createContext, type ReactNode, useContext } from "react";
import { type ButtonProps, buttonVariants } from "@/components/ui/button";
import { Skeleton } from "@/components/ui/skeleton";
import { cn } from "@/lib/utils";
import { CART_BUTTON_WIDTH, COUNT_BUTTON_WIDTH, STEPPER_WIDTH } from "./button-widths";
import type { CartBadgeProps } from "./cart-badge";
import type { CartButtonProps } from "./cart-button";
import type { CartQuantityProps } from "./cart-quantity";
import type { CheckoutButtonProps } from "./checkout-button";
import { loadControls, useControlTurn } from "./load-controls";

// Catalogue pages are cached for everyone, so whatever shows a cart renders in the browser alone.

// `next/dynamic` gives its `loading` component no props, and a skeleton needs its control's size.
const SkeletonClasses: Context<string> = createContext("");

function ControlSkeleton(): ReactNode {
  return <Skeleton className={useContext(SkeletonClasses)} />;
}

type PlaceProps = Pick<ButtonProps, "size" | "className" | "children"> & { width: string };

function ControlPlace({ width, size, className, children }: PlaceProps): ReactNode {
  const hasTurn = useControlTurn();
  return (
    <SkeletonClasses value={cn(buttonVariants({ variant: "ghost", size }), width, className)}>
      {hasTurn ? children : <ControlSkeleton />}
    </SkeletonClasses>
  );
}

const LoadedCartButton: ComponentType<CartButtonProps> = dynamic(
  async () => (await loadControls()).CartButton,
  { ssr: false, loading: ControlSkeleton },
);

const LoadedCheckoutButton: ComponentType<CheckoutButtonProps> = dynamic(
  async () => (await loadControls()).CheckoutButton,
  { ssr: false, loading: ControlSkeleton },
);

const LoadedCartBadge: ComponentType<CartBadgeProps> = dynamic(async () => (await loadControls()).CartBadge, {
  ssr: false,
  loading: ControlSkeleton,
});

const LoadedCartQuantity: ComponentType<CartQuantityProps> = dynamic(
  async () => (await loadControls()).CartQuantity,
  { ssr: false, loading: ControlSkeleton },
);

export function CartQuantity(props: CartQuantityProps): ReactNode {
  return (
    <ControlPlace width={STEPPER_WIDTH}>
      <LoadedCartQuantity {...props} />
    </ControlPlace>
  );
}

export function CartButton(props: CartButtonProps): ReactNode {
  return (
    <ControlPlace width={CART_BUTTON_WIDTH} size={props.size} className={props.className}>
      <LoadedCartButton {...props} />
    </ControlPlace>
  );
}

export function CheckoutButton(props: CheckoutButtonProps): ReactNode {
  return (
    <ControlPlace width={COUNT_BUTTON_WIDTH} className={props.className}>
      <LoadedCheckoutButton {...props} />
    </ControlPlace>
  );
}

export function CartBadge(props: CartBadgeProps): ReactNode {
  return (
    <ControlPlace width={COUNT_BUTTON_WIDTH} className={props.className}>
      <LoadedCartBadge {...props} />
    </ControlPlace>
  );
}
