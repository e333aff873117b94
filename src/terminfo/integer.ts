import type { Bytes } from "./bytes";

const C_INTEGER = /^[ \t-\r]*([+-]?)(?:0[xX]0*([\da-fA-F]+)|0+([0-7]*)|([1-9]\d*))$/;
/** Enough digits to overflow 64 bits in any base; more would only cost time. */
const DIGITS_THAT_MATTER = 24;

/** What C's `strtol(word, &end, 0)` gives if it reads the whole word: it stops growing at 64 bits. */
export function parseLong(word: Bytes): bigint | undefined {
  const match = C_INTEGER.exec(word);
  if (!match) return undefined;
  const [, sign, hex, octal, decimal] = match;
  const prefix = hex ? "0x" : decimal ? "" : "0o0";
  // With scriptc a group that did not match is "", so ?? would not do.
  const magnitude = BigInt(prefix + (hex || decimal || octal || "").slice(0, DIGITS_THAT_MATTER));
  const limit = sign === "-" ? 1n << 63n : (1n << 63n) - 1n;
  const clamped = magnitude < limit ? magnitude : limit;
  return sign === "-" ? -clamped : clamped;
}

/** A numeric parameter, wrapped to 32 bits. */
export function parseParameter(word: Bytes): number | undefined {
  const value = parseLong(word);
  return value === undefined ? undefined : Number(BigInt.asIntN(32, value));
}

/** The digits of a whole number that is not negative. The native front's compiler has no `toString(base)`. */
export function inBase(value: number, base: number): string {
  let digits = "";
  let rest = value;
  do {
    digits = "0123456789abcdef".charAt(rest % base) + digits;
    rest = Math.floor(rest / base);
  } while (rest > 0);
  return digits;
}
