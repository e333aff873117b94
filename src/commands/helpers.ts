// The two ways that a shell gets the helpers: `--shell`, and tput.sh on a cold start.
import { observe, ownerOf, writeCache } from "../shell/cache";
import { type Dialect, quoteFor } from "../shell/quote";
import { compileHelpers, wholeCode } from "../shell/script";
import { standaloneScript } from "../shell/standalone";
import { Search } from "../store/search";
import type { Terminal } from "../store/store";
import type { Bytes } from "../terminfo/bytes";
import { TputError } from "../terminfo/error";
import { printable } from "../terminfo/escape";
import { Fd } from "../tty/platform";
import { ownPath, PACKAGE_ROOT } from "../tty/process";
import { isTerminal, variable } from "../tty/system";
import type { Session } from "./session";

/** A dotfile must load on any terminal, so only one that `-T` names has to exist. */
function openLeniently({ store, settings }: Session): Terminal | undefined {
  const opened = store.tryOpen(settings.term);
  if (!(opened instanceof TputError)) return opened;
  if (settings.term === undefined || settings.quiet) return undefined;
  throw opened;
}

export function printHelpers(session: Session, [shell]: readonly Bytes[]): void {
  const dialect = shell as Dialect;
  const term = session.termName;
  const program = ownPath();
  const script = standaloneScript(compileHelpers(term, openLeniently(session), dialect), dialect, {
    term,
    pinned: session.settings.term !== undefined,
    program,
    programIsUsers: ownerOf(program) === process.geteuid?.(),
  });
  // Code for sh holds raw escape sequences, which a terminal would act on.
  if (isTerminal(Fd.Stdout)) session.out.print(script.split("\n").map(printable).join("\n"));
  else session.out.append(script);
}

export function loadHelpers(
  session: Session,
  [shell, program = "", signature = "", file = ""]: readonly Bytes[],
): void {
  const dialect = shell as Dialect;
  const term = variable("TERM") ?? "";
  const ownFiles = PACKAGE_ROOT ? [`${PACKAGE_ROOT}/package.json`, `${PACKAGE_ROOT}/src/shell`] : [];
  // Times are taken before the entry is read, so that a change in between makes the cache stale, not wrong.
  const seen = [program, ...ownFiles, ...(term ? new Search(term).paths : [])].map(observe);
  const self = observe(ownPath());
  const dependencies = seen[0]?.found?.realPath === self.found?.realPath ? seen : [self, ...seen];
  const helpers = compileHelpers(term, openLeniently(session), dialect);
  writeCache({ file, signature, program, dependencies }, helpers, quoteFor(dialect));
  session.out.append(wholeCode(helpers));
}
