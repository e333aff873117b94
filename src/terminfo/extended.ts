// Widely used capabilities that are not in the standard, and that each entry declares for itself.
import type { Bytes } from "./bytes";
import type { Capability } from "./entry";
import { CAPABILITY_TYPES, type CapabilityType } from "./names";

const EXTENDED_FLAGS = ["AX", "NQ", "RGB", "Su", "Tc", "XF", "XT"];
const EXTENDED_NUMBERS = ["CO", "U8"];
// biome-ignore format: a list of short names reads better packed
const EXTENDED_STRINGS = [
  "BD", "BE", "Cr", "Cs", "E0", "E3", "Ms", "PE", "PS", "RV", "Rmol", "S0", "Se", "Setulc", "Smol", "Smulx", "Ss",
  "Sync", "TS", "XM", "XR", "fd", "fe", "kDN", "kUP", "kxIN", "kxOUT", "rmxx", "setal", "setrgbb", "setrgbf", "smxx", "xm",
];

const NAMES: Record<CapabilityType, readonly string[]> = {
  boolean: EXTENDED_FLAGS,
  number: EXTENDED_NUMBERS,
  string: EXTENDED_STRINGS,
};

/** The three branches are alike because scriptc must know which member of the union it is building. */
function absent(type: CapabilityType, name: Bytes): Capability {
  if (type === "boolean") return { type, name, extended: true, value: undefined };
  if (type === "number") return { type, name, extended: true, value: undefined };
  return { type, name, extended: true, value: undefined };
}

/** Each of them, as an entry that lacks it would hold it. */
export function absentExtensions(): Capability[] {
  return CAPABILITY_TYPES.flatMap((type) => NAMES[type].map((name) => absent(type, name)));
}

export function absentExtension(name: Bytes): Capability | undefined {
  const type = CAPABILITY_TYPES.find((each) => NAMES[each].includes(name));
  return type === undefined ? undefined : absent(type, name);
}
