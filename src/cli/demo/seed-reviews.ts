import { findOwnReview } from "@/modules/reviews/server/read-reviews";
import { replyToReview } from "@/modules/reviews/server/reply-to-review";
import { saveReview } from "@/modules/reviews/server/save-review";
import type { PastOrder } from "./plan-sales";
import { seededRandom } from "./random";

const RATINGS: number[] = [5, 5, 5, 5, 5, 4, 4, 4, 3];
const PRAISE: Record<string, string[]> = {
  design: [
    "Tidy files, and easy to recolour.",
    "It saved me a weekend of drawing.",
    "Everything lines up, which is rarer than it should be.",
  ],
  audio: [
    "Warm, clean and well labelled.",
    "It was in a track within ten minutes.",
    "Lots of character and hardly any filler.",
  ],
  books: [
    "I read it in two evenings.",
    "Beautifully laid out, even on a small screen.",
    "I keep going back to it.",
  ],
  software: [
    "Set up in five minutes, and it has worked since.",
    "It does one thing and does it well.",
    "Small, quick and well documented.",
  ],
  photography: [
    "The colours are just like the preview.",
    "Subtle, in the best way.",
    "People keep asking where it came from.",
  ],
  education: [
    "Clear, short and never condescending.",
    "The exercises made it stick.",
    "A good pace for a beginner.",
  ],
  clothing: ["True to size, and it washes well.", "Thicker than I expected.", "I have hardly taken it off."],
  home: [
    "It has survived a very wet weekend.",
    "Solid, and well packed.",
    "I bought it as a gift and kept it.",
  ],
};
const VERDICTS: Record<number, string[]> = {
  5: ["Worth every cent.", "Highly recommended.", "I will be back for more.", ""],
  4: ["I only wish that there were more to choose from.", "A little dear, but good.", ""],
  3: ["Still, it was not quite what I needed.", "For the price I had hoped for more, though."],
};
const REPLY: string = "Thank you for saying so. We will keep it in mind for the next version.";
const LONGEST_WAIT_MS: number = 3 * 24 * 60 * 60 * 1000;

/** A buyer has one review of a product, so saving it again changes nothing. */
export async function seedReviews({ buyer, products, paidAt }: PastOrder): Promise<void> {
  for (const { id, name, category, shop } of products) {
    const random = seededRandom(buyer.name + name);
    if (random.below(8) === 0) continue;

    const rating = random.pick(RATINGS);
    const praise = random.pick(PRAISE[category.split("/")[0] ?? ""] ?? [""]);
    const text = `${praise} ${random.pick(VERDICTS[rating] ?? [""])}`.trim();
    const wait = Math.min(LONGEST_WAIT_MS, Date.now() - paidAt.getTime()) * random.between(0.3, 0.9);
    await saveReview(buyer, id, { rating, text }, new Date(paidAt.getTime() + wait));
    const review = rating === 3 && (await findOwnReview(buyer.id, id));
    if (review) await replyToReview(shop.id, review.id, REPLY);
  }
}
