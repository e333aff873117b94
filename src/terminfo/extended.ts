// Widely used capabilities that are not in the standard, and that each entry declares for itself.
import type { Bytes } from "./bytes";
import type { Capability } from "./entry";
import type { CapabilityType } from "./names";

export const EXTENDED_FLAGS = ["AX", "NQ", "RGB", "Su", "Tc", "XF", "XT"] as const;
export const EXTENDED_NUMBERS = ["CO", "U8"] as const;
// biome-ignore format: a list of short names reads better packed
export const EXTENDED_STRINGS = [
  "BD", "BE", "Cr", "Cs", "E0", "E3", "Ms", "PE", "PS", "RV", "Rmol", "S0", "Se", "Setulc", "Smol", "Smulx", "Ss",
  "Sync", "TS", "XM", "XR", "fd", "fe", "kDN", "kUP", "kxIN", "kxOUT", "rmxx", "setal", "setrgbb", "setrgbf", "smxx", "xm",
] as const;

const NAMES: Record<CapabilityType, readonly string[]> = {
  boolean: EXTENDED_FLAGS,
  number: EXTENDED_NUMBERS,
  string: EXTENDED_STRINGS,
};

/** Each of them, as an entry that lacks it would hold it. */
export const ABSENT_EXTENDED: readonly Capability[] = (["boolean", "number", "string"] as const).flatMap((type) =>
  NAMES[type].map((name) => ({ type, name, extended: true, value: undefined })),
);

export function absentExtended(name: Bytes): Capability | undefined {
  return ABSENT_EXTENDED.find((capability) => capability.name === name);
}
