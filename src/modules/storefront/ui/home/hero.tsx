import { ArrowRightIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Picture } from "@/components/ui/picture";
import { cn } from "@/lib/utils";
import type { Product } from "@/modules/products/product";
import { startingPriceLabel } from "@/modules/products/ui/labels";
import { PriceTag } from "@/modules/products/ui/price-tag";
import { productUrl } from "@/modules/tenants/urls";

const PLACES: string[] = [
  "z-10 top-[14%] left-[29%] w-[42%] -rotate-2 lg:top-[39%] lg:left-[22%] lg:w-[50%] lg:rotate-2",
  "top-[6%] left-0 w-[35%] -rotate-8 lg:top-[5%] lg:w-[43%]",
  "top-[4%] right-0 w-[35%] rotate-7 lg:top-[1%] lg:w-[46%]",
];

export function Hero({ products }: { products: Product[] }): ReactNode {
  return (
    <section className="overflow-hidden border-b bg-pink">
      <div className="page grid items-center gap-8 py-10 md:grid-cols-[1.25fr_1fr] lg:gap-12 lg:py-12">
        <div className="relative z-10">
          <h1 className="text-[2.75rem] leading-[0.95] font-bold tracking-[-0.055em] sm:text-6xl xl:text-[5.5rem]">
            Good things, straight from their makers.
          </h1>
          <p className="mt-5 max-w-lg text-lg sm:text-xl lg:mt-7">
            Fonts, sounds, books and gear from independent shops. Fill a cart in each, and pay once.
          </p>
          <div className="mt-6 flex flex-wrap gap-3 lg:mt-8">
            <Button asChild size="lg" className="hover:bg-sun">
              <Link href="/search">
                Start browsing <ArrowRightIcon />
              </Link>
            </Button>
          </div>
        </div>
        <div className="relative aspect-[1.9] lg:aspect-[1.08]">
          <Road />
          {products.map((product, index) => (
            <Link
              key={product.id}
              href={productUrl(product.shop, product.id)}
              className={cn(
                "absolute rounded-xl border bg-white p-1 shadow-hard lg:rounded-2xl lg:p-2 lg:shadow-hard-lg transition-[rotate] hover:z-20 hover:rotate-0",
                PLACES[index],
              )}
            >
              <span className="sr-only">{product.name}</span>
              <Picture
                picture={product.image}
                sizes="(min-width: 768px) 270px, 38vw"
                alt=""
                priority
                className="rounded-lg border"
              />
              <PriceTag
                className={cn(
                  "absolute -rotate-6 text-xs lg:text-lg",
                  index === 0 ? "-right-4 bottom-3" : "-top-3 -left-1",
                )}
              >
                {startingPriceLabel(product)}
              </PriceTag>
            </Link>
          ))}
        </div>
      </div>
    </section>
  );
}

function Road(): ReactNode {
  const course = "M-130 720C-130 470-60 400 120 400S430 440 470 330 560 150 760 150 1100 260 1500 200";

  return (
    <svg
      aria-hidden="true"
      viewBox="0 0 500 460"
      preserveAspectRatio="xMidYMax slice"
      fill="none"
      className="absolute inset-0 size-full overflow-visible"
    >
      <path d={course} stroke="#000" strokeWidth="72" />
      <path d={course} stroke="#fff" strokeWidth="4" strokeDasharray="22 20" />
    </svg>
  );
}
