import { getConfig } from "@/lib/config";
import type { Mail } from "@/lib/mail/mail";
import { formatMoney } from "@/lib/money";
import { marketplaceUrl } from "@/lib/public-settings";
import { lineLabel, receiptUrl } from "../order";
import type { OrderContents, SaleContents } from "./contents";

type Row = { label: string; value: string };

function money(order: OrderContents, amount: number): string {
  return formatMoney(amount, { currency: order.currency, locale: getConfig().locale });
}

function rowsOf(order: OrderContents, sale: SaleContents): Row[] {
  const amounts: [string, number][] = sale.lines.map((line) => [
    lineLabel(line),
    line.unitPrice * line.quantity,
  ]);
  if (sale.discount > 0) amounts.push([`Discount from ${sale.shopName}`, -sale.discount]);
  if (sale.needsShipping) amounts.push([`Shipping from ${sale.shopName}`, sale.shipping]);
  return amounts.map(([label, amount]) => ({ label, value: money(order, amount) }));
}

/** A buyer or a seller who has deleted their account gets no mail. */
function toBuyer(order: OrderContents, mail: Omit<Mail, "to" | "action">): Mail[] {
  const action = { label: "View your order", url: receiptUrl(order) };
  return order.email ? [{ ...mail, to: order.email, action }] : [];
}

function toSeller(sale: SaleContents, mail: Omit<Mail, "to" | "action">): Mail[] {
  const action = { label: "View the sale", url: marketplaceUrl(`/dashboard/${sale.shop}/sales/${sale.id}`) };
  return sale.sellerEmail ? [{ ...mail, to: sale.sellerEmail, action }] : [];
}

export function receiptMail(order: OrderContents): Mail[] {
  const [first, ...others] = order.sales;
  return toBuyer(order, {
    subject: `Your receipt from ${others.length === 0 ? first?.shopName : `${order.sales.length} shops`}`,
    heading: "Thank you for your order",
    paragraphs: [
      `This is your receipt for order ${order.id}.`,
      "Keep it to yourself: its link opens the order and any downloads without signing in.",
    ],
    rows: [
      ...order.sales.flatMap((sale) => rowsOf(order, sale)),
      { label: "Total", value: money(order, order.total) },
    ],
  });
}

export function saleMail(order: OrderContents, sale: SaleContents): Mail[] {
  return toSeller(sale, {
    subject: `New sale at ${sale.shopName}: ${money(order, sale.total)}`,
    heading: "You made a sale",
    paragraphs: [sale.needsShipping ? "It is waiting to be shipped." : "The buyer has it already."],
    rows: [
      ...rowsOf(order, sale),
      { label: "Marketplace fee", value: money(order, 0 - sale.fee) },
      { label: "Your payout", value: money(order, sale.payout) },
    ],
  });
}

export function shipmentMail(order: OrderContents, sale: SaleContents, tracking: string | null): Mail[] {
  return toBuyer(order, {
    subject: `Your order from ${sale.shopName} has shipped`,
    heading: "Your order is on its way",
    paragraphs: [`${sale.shopName} has shipped its part of order ${order.id}.`],
    rows: tracking ? [{ label: "Tracking number", value: tracking }] : [],
  });
}

export function refundMail(order: OrderContents, sale: SaleContents, amount: number): Mail[] {
  return toBuyer(order, {
    subject: `Your refund from ${sale.shopName}`,
    heading: `${money(order, amount)} is on its way back`,
    paragraphs: [
      `This refund on order ${order.id} goes back the way that you paid. It can take ten days to show.`,
    ],
  });
}

export function failedRefundMails(order: OrderContents, sale: SaleContents, amount: number): Mail[] {
  const mail = { subject: `A refund from ${sale.shopName} failed`, heading: "A refund did not arrive" };
  const fact = `The refund of ${money(order, amount)} on order ${order.id} could not be made.`;
  return [
    ...toBuyer(order, { ...mail, paragraphs: [fact, "The seller has been told."] }),
    ...toSeller(sale, {
      ...mail,
      paragraphs: [fact, "You keep the money. Try again, or write to the buyer."],
    }),
  ];
}

export function disputeMail(order: OrderContents, sale: SaleContents, amount: number): Mail[] {
  return toSeller(sale, {
    subject: `A payment to ${sale.shopName} is disputed`,
    heading: "A buyer has disputed a payment",
    paragraphs: [
      `The buyer's bank has taken back ${money(order, amount)} of this sale, and your share is taken from your payouts.`,
      "If the marketplace wins the dispute, you are paid again.",
    ],
  });
}
