import { INK } from "./palette";
import { background, type Drawing, layers, moved, path, stroked } from "./shapes";

/** Heavy enough to be recognised at the size of a fingernail. */
export function logo(outline: string, ground: string, fill: string): Drawing {
  return layers(
    background(ground),
    moved("translate(124 124) scale(23)", stroked(INK, 1.5, path(outline, fill))),
  );
}
