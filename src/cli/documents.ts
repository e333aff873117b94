import type { Session } from "../commands/session";
import { COMPLETIONS, type CompletedShell } from "../generate/completions";
import { manPage } from "../generate/man";
import type { Bytes } from "../terminfo/bytes";

export function printCompletions({ out }: Session, [shell]: readonly Bytes[]): void {
  out.print(COMPLETIONS[shell as CompletedShell].generate());
}

export function printManPage({ out }: Session): void {
  out.print(manPage());
}
