"use client";

import { type ReactNode, useState } from "react";
import { Picture } from "@/components/ui/picture";
import { pictureUrl, type Picture as StoredPicture } from "@/lib/pictures/picture";

export function Gallery({ pictures, name }: { pictures: StoredPicture[]; name: string }): ReactNode {
  const [shown, setShown] = useState(0);
  const picture = pictures[shown];

  return (
    <section aria-label="Pictures" className="flex min-w-0 flex-col gap-3">
      <Picture
        picture={picture}
        alt={picture?.alt || name}
        sizes="(min-width: 1280px) 640px, (min-width: 768px) 50vw, 92vw"
        priority
        className="rounded-lg border bg-white object-contain"
      />
      {pictures.length > 1 && (
        <div className="flex flex-wrap gap-2">
          {pictures.map((thumbnail, index) => (
            // A link, so that without a script it still opens the picture.
            <a
              key={thumbnail.key}
              href={pictureUrl(thumbnail.key, 1600)}
              aria-label={`Picture ${index + 1} of ${pictures.length}`}
              aria-current={index === shown || undefined}
              onClick={(event) => {
                event.preventDefault();
                setShown(index);
              }}
              className="w-14 rounded-md opacity-70 hover:opacity-100 aria-[current]:opacity-100 aria-[current]:shadow-hard sm:w-20"
            >
              <Picture picture={thumbnail} alt="" sizes="80px" className="rounded-md border" />
            </a>
          ))}
        </div>
      )}
    </section>
  );
}
