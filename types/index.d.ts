// The library's interface, apart from its source so that a consumer's compiler needs nothing of Bun's.
// Everything here is a promise to its users.
import type { FlagName, NumberName, StringName } from "./names.js";

export type { FlagName, NumberName, StringName };

export interface Terminal {
  /** The name that it was opened by. */
  readonly name: string;
  flag(name: FlagName): boolean;
  /** The entry's value, or undefined if it has none. For `cols` and `lines`, see `size`. */
  number(name: NumberName): number | undefined;
  /** The capability's exact bytes, expanded if parameters are given, less its delays. Undefined if the terminal lacks it. */
  bytes(name: StringName, ...parameters: (number | string)[]): Uint8Array | undefined;
  /** The same bytes read as UTF-8, which suits every terminal that does not use 8-bit controls. */
  string(name: StringName, ...parameters: (number | string)[]): string | undefined;
  /** The size now, from the environment, the window or the entry, or else 80 by 24. */
  size(): { cols: number; lines: number };
}

type ErrorCode =
  "NO_TERM" | "UNKNOWN_TERMINAL" | "DAMAGED_ENTRY" | "UNKNOWN_CAPABILITY" | "BAD_PARAMETER" | "TOO_LARGE";

/** A failure with a known cause. Its message holds no control characters. */
export declare class TputError extends Error {
  override readonly name: "TputError";
  readonly code: ErrorCode;
  constructor(code: ErrorCode, message: string);
}

/** Opens the terminal type `name`, as `tput -T` does, or else the one in `TERM`. Throws a `TputError`. */
export declare function openTerminal(name?: string): Terminal;
