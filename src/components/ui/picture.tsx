import type { ReactNode } from "react";
import { pictureSrcSet, pictureUrl, type Picture as StoredPicture } from "@/lib/pictures/picture";
import { cn } from "@/lib/utils";

type Props = {
  picture: Pick<StoredPicture, "key" | "alt"> | null | undefined;
  /** How wide it is drawn, as in `<img sizes>`. */
  sizes: string;
  /** For a picture on the first screen. */
  priority?: boolean;
  /** Replaces the picture's own text. Empty where the name stands beside it. */
  alt?: string;
  className?: string;
};

/** Fills its parent's width as a square, unless `className` gives it another size or aspect. */
export function Picture({ picture, sizes, priority, alt, className }: Props): ReactNode {
  const classes = cn("aspect-square w-full bg-muted object-cover", className);
  if (!picture) return <Placeholder className={classes} />;

  return (
    <img
      src={pictureUrl(picture.key, 480)}
      srcSet={pictureSrcSet(picture.key)}
      sizes={sizes}
      alt={alt ?? picture.alt}
      loading={priority ? "eager" : "lazy"}
      fetchPriority={priority ? "high" : undefined}
      className={classes}
    />
  );
}

function Placeholder({ className }: { className: string }): ReactNode {
  return (
    <svg aria-hidden="true" viewBox="0 0 120 120" className={cn(className, "bg-pink-soft")}>
      <g stroke="#000" strokeWidth="0.6" strokeLinejoin="round">
        <circle cx="74" cy="47" r="15" className="fill-sun" />
        <path d="M30 51h32v32H30z" className="fill-pink" />
        <path d="m72 54 19 33H53z" className="fill-white" />
      </g>
    </svg>
  );
}
