import { toDecimalString } from "@/lib/money";
import { joinList } from "@/modules/imports/comma-list";
import type { EditableProduct } from "@/modules/products/editable";
import { DEFAULT_VARIANT_NAME, type ProductKind, type RefundPolicy } from "@/modules/products/product";

export type VariantFields = {
  /** Tells rows apart before they have an ID. */
  key: string;
  id?: string | undefined;
  name: string;
  sku: string;
  price: string;
  stock: string;
  /** The stored stock that the number in `stock` started from. */
  stockWas?: number | null | undefined;
};

/** The product editor's form, as it was typed. */
export type ProductFields = {
  name: string;
  kind: ProductKind;
  description: string;
  category: string;
  tags: string;
  refundPolicy: RefundPolicy;
  licenseKeys: boolean;
  variants: VariantFields[];
};

export const NEW_PRODUCT_FIELDS: ProductFields = {
  name: "",
  kind: "digital",
  description: "",
  category: "",
  tags: "",
  refundPolicy: "30-days",
  licenseKeys: false,
  variants: [{ key: "first", name: "", sku: "", price: "", stock: "" }],
};

export function fieldsOfProduct(product: EditableProduct): ProductFields {
  return {
    name: product.name,
    kind: product.kind,
    description: product.description,
    category: product.category ?? "",
    tags: joinList(product.tags),
    refundPolicy: product.refundPolicy,
    licenseKeys: product.licenseKeys,
    variants: product.variants.map(({ id, name, sku, price, stock }) => ({
      key: id,
      id,
      name: name === DEFAULT_VARIANT_NAME && product.variants.length === 1 ? "" : name,
      sku: sku ?? "",
      price: toDecimalString(price),
      stock: String(stock ?? ""),
      stockWas: stock,
    })),
  };
}

/**
 * The form once a save has answered. Variants take their stored ID and stock, so that the next save starts from
 * there. What was typed while the save was on its way stays.
 */
export function fieldsAfterSave(
  current: ProductFields,
  sent: ProductFields,
  saved: EditableProduct,
): ProductFields {
  const stored = fieldsOfProduct(saved).variants;
  const variants = current.variants.map((row) => {
    const index = sent.variants.findIndex(({ key }) => key === row.key);
    const [before, after] = [sent.variants[index], stored[index]];
    if (!before || !after) return row;

    const price = row.price === before.price ? after.price : row.price;
    if (row.stock === before.stock)
      return { ...row, id: after.id, price, stock: after.stock, stockWas: after.stockWas };
    return { ...row, id: after.id, price, stockWas: before.stock.trim() ? Number(before.stock) : null };
  });
  return { ...current, variants };
}

function valueAt(fields: ProductFields, path: string): unknown {
  return path.split(".").reduce<unknown>((value, key) => Reflect.get(Object(value), key), fields);
}

/** The errors of a refused save, less those whose field has been changed since. */
export function standingErrors(
  errors: Record<string, string>,
  sent: ProductFields,
  current: ProductFields,
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(errors).filter(([path]) => valueAt(sent, path) === valueAt(current, path)),
  );
}
