import { and, desc, eq, isNotNull } from "drizzle-orm";
import { formatDate } from "@/lib/dates";
import { db } from "@/lib/db/client";
import type { Job } from "@/lib/jobs/job";
import { enqueue } from "@/lib/jobs/queue";
import { sendMail } from "@/lib/mail/send";
import { formatMoney } from "@/lib/money";
import { marketplaceUrl } from "@/lib/public-settings";
import { limitMail } from "@/modules/auth/server/limits";
import { receiptUrl } from "@/modules/orders/order";
import { type Order, orders } from "@/modules/orders/schema";

const MAX_RECEIPTS: number = 50;

function describe(order: Order): string {
  return `${formatDate(order.createdAt)}, ${formatMoney(order.total)}:\n${receiptUrl(order)}`;
}

export const resendReceiptsJob: Job<{ email: string }> = {
  name: "resend-receipts",
  async run({ email }): Promise<void> {
    const bought = await db()
      .select()
      .from(orders)
      .where(and(eq(orders.email, email), isNotNull(orders.paidAt)))
      .orderBy(desc(orders.id))
      .limit(MAX_RECEIPTS);
    const [latest, ...earlier] = bought;
    if (!latest) return;

    await sendMail(db(), {
      to: email,
      subject: "Your receipts",
      heading: "Here is what you bought",
      paragraphs: [
        "Each receipt has its downloads. Anyone who has the link can open it, so keep this mail to yourself.",
        ...(earlier.length > 0 ? bought.map(describe) : []),
        `To keep every order in one library, sign up with this address: ${marketplaceUrl("/sign-up")}`,
      ],
      action: { label: "Open your latest receipt", url: receiptUrl(latest) },
    });
  },
};

/** A job looks the orders up, so that neither the answer nor its speed tells whether the address has bought. */
export async function requestLostReceipts(headers: Headers, email: string): Promise<void> {
  await limitMail(headers, "lost-receipt", email);
  await enqueue(db(), resendReceiptsJob, { email });
}
