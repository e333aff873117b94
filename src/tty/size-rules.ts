// Which size counts. The system calls are passed in, so that the engine and the native front can share the rules.
import type { Bytes } from "../terminfo/bytes";
import type { Entry } from "../terminfo/entry";
import { parseLong } from "../terminfo/integer";
import { STANDARD_STREAMS } from "./platform";

export interface WindowSize {
  readonly lines: number;
  readonly cols: number;
}

export type Dimension = keyof WindowSize;

export interface Measure {
  readonly value: number;
  readonly source: "environment" | "window" | "entry" | "default";
}

export interface WindowCalls {
  /** Gives a descriptor, or a negative number. */
  readonly open: (path: Bytes) => number;
  readonly close: (fd: number) => void;
  /** Undefined if `fd` is no terminal. */
  readonly windowSize: (fd: number) => WindowSize | undefined;
}

export const SIZE_VARIABLES = { lines: "LINES", cols: "COLUMNS" };
export const DEFAULT_SIZE: WindowSize = { lines: 24, cols: 80 };

function controllingWindow(calls: WindowCalls): WindowSize | undefined {
  const fd = calls.open("/dev/tty");
  if (fd < 0) return undefined;
  const window = calls.windowSize(fd);
  calls.close(fd);
  return window;
}

function currentWindow(calls: WindowCalls): WindowSize | undefined {
  for (const fd of STANDARD_STREAMS) {
    const window = calls.windowSize(fd);
    if (window) return window;
  }
  return controllingWindow(calls);
}

function parseSize(word: Bytes): number | undefined {
  const value = Number(parseLong(word) ?? 0n);
  return value > 0 && value < 2 ** 31 ? value : undefined;
}

/** The first positive value among `setting`, which is the variable's, the window, the entry and the default. */
export function chooseSize(
  dimension: Dimension,
  setting: Bytes | undefined,
  calls: WindowCalls,
  entry: Entry,
): Measure {
  const set = setting === undefined ? undefined : parseSize(setting);
  if (set) return { value: set, source: "environment" };
  const shown = currentWindow(calls)?.[dimension];
  if (shown) return { value: shown, source: "window" };
  const stored = entry.number(dimension);
  return stored ? { value: stored, source: "entry" } : { value: DEFAULT_SIZE[dimension], source: "default" };
}

/** What `cols` and `lines` print. With `-T`, a size that nothing states is -1. `--quiet` always gives a usable one. */
export function printedSize({ value, source }: Measure, usesEnvironment: boolean, quiet: boolean): number {
  return source === "default" && !usesEnvironment && !quiet ? -1 : value;
}
