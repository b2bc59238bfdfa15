/** A stored picture. `width` and `height` are those of its largest copy. */
export type Picture = { key: string; width: number; height: number; alt: string };

export const PICTURE_WIDTHS = [160, 360, 480, 800, 1600] as const;
export type PictureWidth = (typeof PICTURE_WIDTHS)[number];

/** The path that serves a picture, which is also its key in storage after the first slash. */
export function pictureUrl(key: string, width: PictureWidth): string {
  return `/media/${key}-${width}.webp`;
}

export function pictureSrcSet(key: string): string {
  return PICTURE_WIDTHS.map((width) => `${pictureUrl(key, width)} ${width}w`).join(", ");
}
