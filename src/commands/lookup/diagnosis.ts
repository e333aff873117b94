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
import { type Measure, measure, SIZE_VARIABLES } from "../../tty/size";
import { variable } from "../../tty/system";
import { claimsTruecolor } from "../colour-parameter";
import type { Session } from "../session";
import { didYouMean } from "../suggest";
import { nameableTerminals } from "./terminal-names";

interface Problem {
  readonly problem: string;
  readonly fix: string;
  /** What to type for it. */
  readonly command: string | null;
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

const SET_TERM = { fix: "set TERM to your terminal's type; this suits most", command: "export TERM=xterm-256color" };

function installFix(name: Bytes): Omit<Problem, "problem"> {
  return {
    fix: "install the real entry, from a package such as ncurses-term or by running this on a machine that has it",
    command: `infocmp -x ${/^\w[\w.+-]*$/.test(name) ? name : '"$TERM"'} | ssh THIS_HOST tic -x -`,
  };
}

function problemsOfFailure({ store }: Session, name: Bytes, { code, message }: TputError): Problem[] {
  if (!name) return [{ problem: "TERM is not set", ...SET_TERM }];
  if (code === "DAMAGED_ENTRY") return [];
  if (store.search(name).entry) return [{ problem: message, ...SET_TERM }];
  const guess = didYouMean(name, nameableTerminals());
  return [{ problem: guess ? `${message}; ${guess}` : message, ...installFix(name) }];
}

function problemsOfTerminal({ name, entry, builtin }: Terminal): Problem[] {
  if (builtin) {
    const problem = `the database has no '${quotation(name)}'; tput uses its built-in ${builtin}, but other programs cannot`;
    return [{ problem, ...installFix(name) }];
  }
  return entry.has("cup") ? [] : [{ problem: "this terminal type cannot move the cursor", ...SET_TERM }];
}

function staleSizeProblems(entry: Entry, measures: { cols: Measure; lines: Measure }): Problem[] {
  return (["cols", "lines"] as const).flatMap((dimension) => {
    const { value, source } = measures[dimension];
    const actual = measure(dimension, entry, false);
    if (source !== "environment" || actual.source !== "window" || actual.value === value) return [];
    const name = SIZE_VARIABLES[dimension];
    return [
      {
        problem: `${name} is ${value}, but the window has ${actual.value}`,
        fix: "let the window decide",
        command: `unset ${name}`,
      },
    ];
  });
}

export function diagnose(session: Session): Diagnosis {
  const name = session.termName;
  const search = name ? session.store.search(name) : undefined;
  const opened = session.store.tryOpen(session.settings.term);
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
        command: null,
      })),
      ...(opened instanceof TputError ? problemsOfFailure(session, name, opened) : problemsOfTerminal(opened)),
      ...staleSizeProblems(entry, size),
    ],
  };
}
