import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from "@/components/ui/table";
import { formatMoneyRange } from "@/lib/money";
import { countOf } from "../catalogue";
import type { PreviewedProduct } from "../summary";

export function PreviewTable({ products }: { products: PreviewedProduct[] }): ReactNode {
  return (
    <Table label="Products in the file">
      <TableHeader>
        <TableRow>
          <TableHead>Product</TableHead>
          <TableHead className="text-right">Price</TableHead>
        </TableRow>
      </TableHeader>
      <TableBody>
        {products.map((product) => (
          <TableRow key={product.handle}>
            <TableCell>
              <p className="font-medium wrap-anywhere">{product.name}</p>
              <p className="mt-1 flex flex-wrap items-center gap-x-2 gap-y-1 text-sm text-muted-foreground">
                <Badge variant={product.isNew ? "success" : "warning"} className="text-black">
                  {product.isNew ? "New" : "Update"}
                </Badge>
                {product.status} · {product.kind}
                {product.variants > 1 && ` · ${countOf(product.variants, "variant")}`}
              </p>
            </TableCell>
            <TableCell className="text-right tabular-nums">
              {formatMoneyRange(product.lowestPrice, product.highestPrice)}
            </TableCell>
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}
