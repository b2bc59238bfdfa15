// Each control and its skeleton share a width that no label or count changes, so nothing beside them ever moves.
export const CART_BUTTON_WIDTH: string = "w-full";
export const COUNT_BUTTON_WIDTH: string = "w-19 gap-1.5 px-0";
export const STEPPER_WIDTH: string = "w-31.5";
