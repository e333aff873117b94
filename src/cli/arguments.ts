import { readFileSync } from "node:fs";
import type { Bytes } from "../terminfo/bytes";

/** The last `count` arguments as the bytes that they were, where the system can tell. */
export function rawArguments(count: number): Bytes[] | undefined {
  try {
    return readFileSync("/proc/self/cmdline", "latin1")
      .split("\0")
      .slice(-count - 1, -1);
  } catch {
    return undefined;
  }
}
