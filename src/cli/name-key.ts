// `--name-key -- BYTES`: the name of a key that is too rare for the tables of shell/installed/rare-keys.sh.
import { ansiKey } from "../sequences/ansi-keys";
import { nameOf, UNKNOWN } from "../sequences/key";
import type { Session } from "../session/session";
import type { Bytes } from "../terminfo/bytes";

export function printKeyName({ out }: Session, bytes: Bytes): void {
  out.append(nameOf(ansiKey(bytes) ?? UNKNOWN));
}
