import type { ReactNode } from "react";
import { isBuilding } from "@/lib/config";
import { listProducts } from "@/modules/products/server/list-products";

export default async function HomePage(): Promise<ReactNode> {
  if (isBuilding()) return null;
  const { items } = await listProducts({});
  return <h1>{items.length} products</h1>;
}
