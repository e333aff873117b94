import { name, version } from "../../package.json";
import type { Session } from "../commands/session";

export const NAME_AND_VERSION = `${name} ${version}`;

/** tput.sh tells this program from other tputs by the first word. */
export function printVersion({ out }: Session): void {
  out.print(`${NAME_AND_VERSION}\n`);
}
