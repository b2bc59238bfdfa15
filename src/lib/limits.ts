export const KB: number = 1024;
export const MB: number = 1024 * KB;
export const GB: number = 1024 * MB;

export const MAX_CART_LINES: number = 500;
export const MAX_CART_SHOPS: number = 50;
export const MAX_LINE_QUANTITY: number = 999;

export const MAX_VARIANTS: number = 250;
export const MAX_IMAGES: number = 20;
export const MAX_FILES: number = 50;
export const MAX_DESCRIPTION_BYTES: number = 100 * KB;

export const MAX_IMAGE_BYTES: number = 20 * MB;
export const MAX_IMAGE_PIXELS: number = 50_000_000;
export const MAX_FILE_BYTES: number = 5 * GB;
export const MAX_CATALOGUE_BYTES: number = 100 * MB;
export const MAX_JSON_BYTES: number = MB;

/** Stripe charges at most eight digits. */
export const MAX_AMOUNT: number = 99_999_999;
