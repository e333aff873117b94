import type { Entry } from "../terminfo/entry";
import { parseLong } from "../terminfo/integer";
import { variable } from "./environment";
import type { WindowSize } from "./libc-system";
import { STANDARD_STREAMS } from "./platform";
import { system } from "./system";

export type Dimension = keyof WindowSize;

export interface Measure {
  readonly value: number;
  readonly source: "environment" | "window" | "entry" | "default";
}

export const SIZE_VARIABLES = { lines: "LINES", cols: "COLUMNS" };
export const DEFAULT_SIZE: WindowSize = { lines: 24, cols: 80 };

function controllingWindow(): WindowSize | undefined {
  const fd = system.open("/dev/tty");
  if (fd < 0) return undefined;
  const window = system.windowSize(fd);
  system.close(fd);
  return window;
}

function currentWindow(): WindowSize | undefined {
  for (const fd of STANDARD_STREAMS) {
    const window = system.windowSize(fd);
    if (window) return window;
  }
  return controllingWindow();
}

function fromEnvironment(dimension: Dimension): number | undefined {
  const word = variable(SIZE_VARIABLES[dimension]);
  if (word === undefined) return undefined;
  const value = parseLong(word);
  return value !== undefined && value > 0 && value < 2 ** 31 ? Number(value) : undefined;
}

/** The first positive value among the environment, the window, the entry and the default. */
export function measure(dimension: Dimension, entry: Entry, useEnvironment: boolean): Measure {
  const set = useEnvironment ? fromEnvironment(dimension) : undefined;
  if (set) return { value: set, source: "environment" };
  const shown = currentWindow()?.[dimension];
  if (shown) return { value: shown, source: "window" };
  const stored = entry.number(dimension);
  return stored ? { value: stored, source: "entry" } : { value: DEFAULT_SIZE[dimension], source: "default" };
}
