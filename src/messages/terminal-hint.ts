import { builtinNames } from "../store/builtin";
import { databaseNames } from "../store/database";
import type { Store } from "../store/store";
import type { Bytes } from "../terminfo/bytes";
import { didYouMean } from "./suggest";

/** The names that `-T` accepts. */
export function nameableTerminals(store: Store): Bytes[] {
  const names = databaseNames(store.machine);
  return names.length === 0 && store.usesBuiltins ? builtinNames() : names;
}

/** What to try when the terminal `name` is unknown. */
export function terminalHint(store: Store, name: Bytes): string | undefined {
  if (store.search(name).entry) return undefined;
  if (store.usesBuiltins && builtinNames().includes(name)) {
    return "the database lacks it, and a built-in entry does not answer longname or -T; see 'tput --doctor'";
  }
  return didYouMean(name, nameableTerminals(store));
}
