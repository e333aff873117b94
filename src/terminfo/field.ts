// printf-style fields such as `%02x` and `%:-16s`.
import type { Bytes } from "./bytes";
import { inBase } from "./integer";

const MAX_FIELD_WIDTH = 10000;
/** Flags, width, precision with its point, and the rest. Any text matches. */
const FIELD_PARTS = /^([# 0-]*)(\d*)(\.\d*)?(.*)/;

export interface Field {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** One of `doxXs`. */
  readonly conversion: string;
  /** What a field with its parts out of order prints instead of its value. */
  readonly misprint: Bytes | undefined;
}

function isIgnored(spec: string): boolean {
  const parts = spec.split(".");
  return parts.length > 2 || parts.some((part) => Number(part.replace(/\D/g, "")) > MAX_FIELD_WIDTH);
}

/** glibc's printf, which ncurses hands the field to, echoes it with the part that it understood tidied up. */
function misprint({ flags, width, precision }: Omit<Field, "misprint">, rest: string): Bytes {
  const tidied = [..."# -0"].filter((flag) => flags.includes(flag) && !(flag === "0" && flags.includes("-")));
  return `%${tidied.join("")}${width || ""}${precision === undefined ? "" : `.${precision}`}${rest}`;
}

/** `text` is what follows the `%`, up to and including the letter. */
export function parseField(text: string): Field {
  const conversion = text.slice(-1);
  const spec = isIgnored(text) ? "" : text.slice(0, -1).replace(/:/g, "");
  const parts = FIELD_PARTS.exec(spec) as RegExpExecArray;
  const [, flags = "", width = "", precision = "", rest = ""] = parts;
  const field = {
    flags,
    width: Number(width),
    precision: precision === "" ? undefined : Number(precision.slice(1)),
    conversion,
  };
  return { ...field, misprint: rest ? misprint(field, rest + conversion) : undefined };
}

function justify(text: Bytes, { flags, width }: Field): Bytes {
  return flags.includes("-") ? text.padEnd(width) : text.padStart(width);
}

function numberPrefix(value: number, digits: string, { flags, conversion }: Field): string {
  if (conversion === "d") return value < 0 ? "-" : flags.includes(" ") ? " " : "";
  if (!flags.includes("#")) return "";
  if (conversion === "o") return digits.startsWith("0") ? "" : "0";
  return value === 0 ? "" : `0${conversion}`;
}

export function formatNumber(value: number, field: Field): Bytes {
  if (field.misprint) return field.misprint;
  const { flags, width, precision, conversion } = field;
  const plain = conversion === "d" ? String(Math.abs(value)) : inBase(value >>> 0, conversion === "o" ? 8 : 16);
  const digits = (value === 0 ? "" : conversion === "X" ? plain.toUpperCase() : plain).padStart(precision ?? 1, "0");
  const prefix = numberPrefix(value, digits, field);
  const zeroFilled = flags.includes("0") && !flags.includes("-") && precision === undefined;
  return justify(prefix + (zeroFilled ? digits.padStart(width - prefix.length, "0") : digits), field);
}

export function formatText(text: Bytes, field: Field): Bytes {
  return field.misprint ?? justify(text.slice(0, field.precision), field);
}
