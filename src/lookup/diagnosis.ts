// What `--doctor` finds out.

import { realpathSync } from "node:fs";
import { didYouMean } from "../messages/suggest";
import { nameableTerminals } from "../messages/terminal-hint";
import { askEmulator, askTheme } from "../session/queries";
import type { Session } from "../session/session";
import { exists } from "../store/bun-machine";
import { INLINE_ORIGIN } from "../store/search";
import { isInline, searchPath } from "../store/search-path";
import type { TerminalType } from "../store/store";
import type { Bytes } from "../terminfo/bytes";
import { ColourModel } from "../terminfo/colour";
import { Entry } from "../terminfo/entry";
import { TputError } from "../terminfo/error";
import { printable, quotation } from "../terminfo/escape";
import { Unanswered } from "../tty/device";
import { variable } from "../tty/environment";
import { ownFiles } from "../tty/process";
import { measure } from "../tty/size";
import { type Measure, SIZE_VARIABLES } from "../tty/size-rules";
import { readFile } from "../tty/system";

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
  readonly emulator: string | null;
  readonly theme: string | null;
  readonly front: "native" | "script";
  readonly problems: readonly Problem[];
}

const SET_TERM = { fix: "set TERM to your terminal's type; this suits most", command: "export TERM=xterm-256color" };

const INSTALL_BUILTIN = { fix: "install that entry for every program", command: "tput --export-entry | sh" };
const IMPORT_ENTRY = {
  fix: "install a package such as ncurses-term, or run this on a machine that knows the terminal",
  command: "tput --export-entry | ssh THIS_HOST sh",
};

function problemsOfFailure({ store }: Session, name: Bytes, { code, message }: TputError): Problem[] {
  if (!name) return [{ problem: "TERM is not set", ...SET_TERM }];
  if (code === "DAMAGED_ENTRY") return [];
  if (store.search(name).entry) return [{ problem: message, ...SET_TERM }];
  const guess = didYouMean(name, nameableTerminals(store));
  return [{ problem: guess ? `${message}; ${guess}` : message, ...IMPORT_ENTRY }];
}

function problemsOfTerminal({ name, entry, builtin }: TerminalType): Problem[] {
  if (builtin) {
    const problem = `the database has no '${quotation(name)}'; tput has a built-in entry, made from ${printable(builtin)}, but other programs do not`;
    return [{ problem, ...INSTALL_BUILTIN }];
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

/** The first bytes of bin/tput, which tell a script from an executable. */
function frontStart(): Bytes {
  const start = readFile(ownFiles().front, 64);
  return typeof start === "string" ? start : "";
}

/** The installer puts dash in the script front's first line if it finds one. The package's keeps /bin/sh. */
function slowShellProblems(): Problem[] {
  const shell = Bun.isStandaloneExecutable ? /^#!(\S+)/.exec(frontStart())?.[1] : undefined;
  if (!shell || !exists(shell) || realpathSync(shell).endsWith("/dash")) return [];
  const problem = `each call starts ${printable(shell)}, which is slower than dash`;
  return [{ problem, fix: "install dash, and run bun-tput's installer again", command: null }];
}

/** Only this terminal can be asked, not one that `-T` names or one whose type is unknown. */
async function answerOf(
  session: Session,
  ask: (session: Session) => Promise<string | undefined>,
): Promise<string | null> {
  if (!session.usesEnvironment || session.terminal instanceof TputError) return null;
  try {
    return (await ask(session)) ?? null;
  } catch (error) {
    if (error instanceof Unanswered) return null;
    throw error;
  }
}

export async function diagnose(session: Session): Promise<Diagnosis> {
  const name = session.termName;
  const search = name ? session.store.search(name) : undefined;
  const opened = session.terminal;
  const terminal = opened instanceof TputError ? undefined : opened;
  const entry = terminal?.entry ?? Entry.empty();
  const size = {
    cols: measure("cols", entry, session.usesEnvironment),
    lines: measure("lines", entry, session.usesEnvironment),
  };
  const file = search?.origin === undefined ? null : printable(search.origin);
  return {
    term: name ? printable(name) : null,
    entry: terminal
      ? {
          longName: printable(entry.longName),
          file,
          builtin: terminal.builtin === undefined ? null : printable(terminal.builtin),
        }
      : null,
    searched: searchPath(variable).map((place) =>
      isInline(place) ? { path: INLINE_ORIGIN, exists: true } : { path: printable(place), exists: exists(place) },
    ),
    ...size,
    colors: entry.number("colors") ?? 0,
    truecolor: entry.has("setaf") && (new ColourModel(entry).direct || session.claimsTruecolor),
    emulator: await answerOf(session, askEmulator),
    theme: await answerOf(session, askTheme),
    front: frontStart().startsWith("\x7fELF") ? "native" : "script",
    problems: [
      ...(search?.damage ?? []).map(({ origin, reason }) => ({
        problem: `cannot use ${printable(origin)}: ${reason}`,
        fix: "remove it, or compile it again with tic -x",
        command: null,
      })),
      ...(opened instanceof TputError ? problemsOfFailure(session, name, opened) : problemsOfTerminal(opened)),
      ...staleSizeProblems(entry, size),
      ...slowShellProblems(),
    ],
  };
}
