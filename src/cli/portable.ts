// --portable. Only this layer may join the registries to the shell code.
import { COMMANDS } from "../commands/registry";
import { HELPERS } from "../generate/helper-list";
import type { Session } from "../session/session";
import { portableFile } from "../shell/portable/file";
import type { Bytes } from "../terminfo/bytes";

/** The man page's markup as plain text, with a placeholder in capitals. */
function plain(markup: string): string {
  return markup.replaceAll("`", "").replace(/<(\w+)>/g, (_, name: string) => name.toUpperCase());
}

export function printPortable({ out }: Session, parts: readonly Bytes[]): void {
  const usages = HELPERS.map(({ name, takes, brief }) => ({ name, synopsis: `${name} ${plain(takes)}`, brief }));
  out.append(portableFile(parts, COMMANDS, usages));
}
