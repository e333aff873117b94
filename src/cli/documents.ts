import { COMPLETIONS, type CompletedShell } from "../generate/completions";
import { manPage } from "../generate/man";
import type { Session } from "../session/session";

export function printCompletions({ out }: Session, shell: string): void {
  out.print(COMPLETIONS[shell as CompletedShell].generate());
}

export function printManPage({ out }: Session): void {
  out.print(manPage());
}
