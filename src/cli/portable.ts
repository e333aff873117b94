// --portable. Only this layer may join the registry to the shell code.
import { COMMANDS } from "../commands/registry";
import type { Session } from "../session/session";
import { portableFile } from "../shell/portable/file";

export function printPortable({ out }: Session): void {
  out.append(portableFile(COMMANDS));
}
