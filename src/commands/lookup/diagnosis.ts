// What `--doctor` finds out.
import { exists } from "../../store/listing";
import { INLINE_ORIGIN } from "../../store/search";
import { isInline, searchPath } from "../../store/search-path";
import type { Terminal } from "../../store/store";
import type { Bytes } from "../../terminfo/bytes";
import { ColourModel } from "../../terminfo/colour";
import { Entry } from "../../terminfo/entry";
import { TputError } from "../../terminfo/error";
import { printable, quotation } from "../../terminfo/escape";
import { type Measure, measure } from "../../tty/size";
import { variable } from "../../tty/system";
import { claimsTruecolor } from "../colour-parameter";
import type { Session } from "../session";
import { terminalHint } from "./terminal-names";

interface Problem {
  readonly problem: string;
  readonly fix: string;
}

/** These are also the `--json` fields. */
export interface Diagnosis {
  readonly term: string | null;
  readonly entry: { readonly longName: string; readonly file: string | null; readonly builtin: string | null } | null;
  readonly searched: readonly { readonly path: string; readonly exists: boolean }[];
  readonly cols: Measure;
  readonly lines: Measure;
  readonly colors: number;
  readonly truecolor: boolean;
  readonly problems: readonly Problem[];
}

const SET_TERM = "set it to your terminal's type; this suits most: export TERM=xterm-256color";

function installFix(name: Bytes): string {
  const word = /^\w[\w.+-]*$/.test(name) ? name : '"$TERM"';
  return (
    "install the real entry: from a package such as ncurses-term, or from a machine that has it, with " +
    `infocmp -x ${word} | ssh HOST tic -x -`
  );
}

function problemOfFailure(session: Session, name: Bytes | undefined, { code, message }: TputError): Problem[] {
  if (!name) return [{ problem: "TERM is not set", fix: SET_TERM }];
  if (code === "DAMAGED_ENTRY") return [];
  if (session.store.search(name).entry) return [{ problem: message, fix: SET_TERM }];
  const guess = terminalHint(session);
  return [
    { problem: message, fix: guess?.startsWith("did") ? `${guess} If not, ${installFix(name)}` : installFix(name) },
  ];
}

function problemsOfTerminal({ name, entry, builtin }: Terminal): Problem[] {
  if (builtin) {
    const problem = `the database has no '${quotation(name)}', so tput uses its built-in entry ${builtin}; other programs cannot`;
    return [{ problem, fix: installFix(name) }];
  }
  return entry.has("cup")
    ? []
    : [
        {
          problem: "this terminal type cannot move the cursor",
          fix: `if yours can, ${SET_TERM.replace("it", "TERM")}`,
        },
      ];
}

function staleSizeProblems(entry: Entry, measures: { cols: Measure; lines: Measure }): Problem[] {
  return (["cols", "lines"] as const).flatMap((dimension) => {
    const { value, source } = measures[dimension];
    const actual = measure(dimension, entry, false);
    if (source !== "environment" || actual.source !== "window" || actual.value === value) return [];
    const name = dimension === "cols" ? "COLUMNS" : "LINES";
    return [{ problem: `${name} is ${value}, but the window has ${actual.value}`, fix: `unset ${name}` }];
  });
}

function tryOpen({ store, settings }: Session): Terminal | TputError {
  try {
    return store.open(settings.term);
  } catch (error) {
    if (error instanceof TputError) return error;
    throw error;
  }
}

export function diagnose(session: Session): Diagnosis {
  const name = session.settings.term ?? variable("TERM");
  const search = name ? session.store.search(name) : undefined;
  const opened = tryOpen(session);
  const terminal = opened instanceof TputError ? undefined : opened;
  const entry = terminal?.entry ?? Entry.empty();
  const size = {
    cols: measure("cols", entry, session.usesEnvironment),
    lines: measure("lines", entry, session.usesEnvironment),
  };
  const file = search?.origin === undefined ? null : printable(search.origin);
  return {
    term: name ? printable(name) : null,
    entry: terminal ? { longName: printable(entry.longName), file, builtin: terminal.builtin ?? null } : null,
    searched: searchPath(variable).map((place) =>
      isInline(place) ? { path: INLINE_ORIGIN, exists: true } : { path: printable(place), exists: exists(place) },
    ),
    ...size,
    colors: entry.number("colors") ?? 0,
    truecolor: entry.has("setaf") && (new ColourModel(entry).direct || claimsTruecolor(session)),
    problems: [
      ...(search?.damage ?? []).map(({ origin, reason }) => ({
        problem: `cannot use ${printable(origin)}: ${reason}`,
        fix: "remove it, or compile it again with tic -x",
      })),
      ...(opened instanceof TputError ? problemOfFailure(session, name, opened) : problemsOfTerminal(opened)),
      ...staleSizeProblems(entry, size),
    ],
  };
}
