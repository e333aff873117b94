import type { Bytes } from "../terminfo/bytes";
import type { FindStored, StandIn } from "./builtin";
import type { Variables } from "./search-path";

/** All that the store needs from outside. The engine and the native front each have their own. */
export interface Machine {
  readonly variable: Variables;
  /**
   * A file's first `limit` bytes, or undefined if there is no such file. It may throw DAMAGED_ENTRY for one that
   * cannot be read.
   */
  readonly read: (path: Bytes, limit: number) => Bytes | undefined;
  /** The names in a directory, or none if it cannot be read. */
  readonly list: (directory: Bytes) => Bytes[];
  /** That of builtin.ts, which the engine loads only when it is needed. */
  readonly findStandIn: (name: Bytes, stored: FindStored) => StandIn | undefined;
}
