export const ESC = "\x1b";
export const BEL = "\x07";
export const SHIFT_IN = "\x0f";
