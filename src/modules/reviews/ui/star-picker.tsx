import { StarIcon } from "lucide-react";
import type { ReactNode } from "react";
import { STARS } from "../review";

export function StarPicker({
  value,
  onChange,
}: {
  value: number;
  onChange: (stars: number) => void;
}): ReactNode {
  return (
    <fieldset>
      <legend className="mb-1.5 font-medium">Your rating</legend>
      <div className="flex">
        {STARS.map((stars) => (
          <span key={stars} className="relative rounded-md p-1 has-focus-visible:outline-2">
            <StarIcon size={32} strokeWidth={1} className={stars <= value ? "fill-sun" : "fill-white"} />
            <input
              type="radio"
              name="rating"
              required
              aria-label={stars === 1 ? "1 star" : `${stars} stars`}
              checked={stars === value}
              onChange={() => onChange(stars)}
              className="absolute inset-0 size-full cursor-pointer opacity-0"
            />
          </span>
        ))}
      </div>
    </fieldset>
  );
}
