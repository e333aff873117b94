// Puts the fixed shell source and a compiled entry together.
import type { Terminal } from "../store/store";
import type { Bytes } from "../terminfo/bytes";
import { ColourModel } from "../terminfo/colour";
import { removeDelays } from "../terminfo/delays";
import { Entry } from "../terminfo/entry";
import { colourFunctions } from "./colour";
import core from "./core.sh" with { type: "text" };
import extras from "./extras.sh" with { type: "text" };
import { arms, COMMONEST, USUAL } from "./frequent";
import head from "./head.sh" with { type: "text" };
import { type Dialect, type Quote, quoteFor, quoteRaw } from "./quote";
import { type Shelf, tableOf } from "./table";
import loader from "./tput.sh" with { type: "text" };

/** The compiled helpers, in the order that a shell needs them. With a cache, each is read only when needed. */
export interface Helpers {
  readonly head: Bytes;
  readonly core: Bytes;
  readonly extras: Bytes;
}

/** Shells spend time on every byte that they source. No string in these files spans lines. */
function compact(source: string): string {
  return source.replace(/^ *(#(?! @).*\n|\n)?/gm, "");
}

/** The text from the line `# @part name` to the next such line. */
function part(source: string, name: string): string {
  const found = source.split(/^# @part /m).find((text) => text.startsWith(`${name}\n`)) as string;
  return compact(found.slice(name.length));
}

/** What a cache adds to the head and to the core, since a warm start stops before the end of tput.sh. */
export const CACHE_ADDITIONS = { head: part(head, "stand-ins"), core: part(loader, "program") + part(loader, "cold") };

function assignments(values: Record<string, Bytes>, quote: Quote): Bytes[] {
  return Object.entries(values).map(([name, value]) => `_tput_${name}=${quote(value)}`);
}

function shelfLines({ slots, absent }: Shelf, id: string, quote: Quote, adding: boolean): Bytes[] {
  const lists = { flags: absent.boolean, numbers: absent.number, strings: absent.string };
  return [
    ...[...slots].map(([slot, value]) => `${id}${slot}=${quote(value)}`),
    ...Object.entries(lists).map(
      ([kind, names]) => `_tput_absent_${kind}=${adding ? `$_tput_absent_${kind}` : ""}' ${names.join(" ")} '`,
    ),
  ];
}

function clearVariables(entry: Entry): Record<string, Bytes> {
  const [screen, scrollback = ""] = ["clear", "E3"].map((name) => entry.string(name));
  const waits = [screen ?? "", scrollback].some((value) => value.includes("$<"));
  return {
    can_clear: screen === undefined ? "" : waits ? "delays" : "yes",
    clear_screen: screen ?? "",
    clear_scrollback: removeDelays(scrollback),
  };
}

/** `less -R` and log viewers show the part of `sgr0` that ends line drawing as junk. */
function plainReset(entry: Entry): Bytes {
  return removeDelays(entry.string("sgr0") ?? "")
    .replaceAll("\x1b(B", "")
    .replaceAll("\x0f", "");
}

/** Appends the byte numbered $1. Only bash and zsh can make one without a subshell. */
function byteFunction(dialect: Dialect): Bytes {
  if (dialect !== "sh") {
    return '_tput_byte() { \\printf -v _tput_value %o "$1"; \\printf -v _tput_value "\\\\$_tput_value"; _tput_piece=$_tput_piece$_tput_value; }';
  }
  const bytes = Array.from({ length: 255 }, (_, index) => quoteRaw(String.fromCharCode(index + 1)));
  return `_tput_byte() { \\set -- "$1" ${bytes.join(" ")}; \\shift "$1"; _tput_piece=$_tput_piece$1; }`;
}

/** `term` is the name that the code is for, and `terminal` is undefined if that is unknown. */
export function compileHelpers(term: Bytes, terminal: Terminal | undefined, dialect: Dialect): Helpers {
  const entry = terminal?.entry ?? Entry.empty();
  const quote = quoteFor(dialect);
  const { common, rare, aliases } = tableOf(entry, terminal?.builtin !== undefined);
  // Each entry has its own variables, so that none is left over from the last when TERM changes.
  const id = `_tput_${Bun.hash.crc32(JSON.stringify([...common.slots, ...rare.slots])).toString(36)}_`;
  const aliasList = ` ${[...aliases].flatMap(([word, slot]) => (/[ =]/.test(word) ? [] : `${slot}=${word}`)).join(" ")} `;
  const constants = { newline: "\n", soh: "\x01", stx: "\x02", failure: "" };
  const calls = part(head, "calls").replace(/# @(\w+)/g, (_, list) =>
    arms(entry, list === "usual" ? USUAL : COMMONEST, quote),
  );
  return {
    head: [calls, ...assignments({ term, compiled_for: term }, quote)].join("\n"),
    core: [
      compact(core),
      ...assignments({ ...constants, id, known: terminal ? "1" : "", ...clearVariables(entry) }, quote),
      ...shelfLines(common, id, quote, false),
    ].join("\n"),
    extras: [
      compact(extras),
      byteFunction(dialect),
      ...colourFunctions(new ColourModel(entry)),
      ...assignments({ aliases: aliasList, plain_reset: plainReset(entry), more_file: "" }, quote),
      ...shelfLines(rare, id, quote, true),
    ].join("\n"),
  };
}

/** All the parts in one text. The loader's functions come again, to replace any stand-ins from a cache. */
export function wholeCode(helpers: Helpers): Bytes {
  return [part(loader, "program"), helpers.head, helpers.core, helpers.extras, ""].join("\n");
}

export interface Standalone {
  readonly term: Bytes;
  /** The code serves whatever TERM is when it is loaded, because `-T` chose its terminal. */
  readonly pinned: boolean;
  readonly program: Bytes;
  /** The program may be in a shared temporary directory, where someone else could later put theirs. */
  readonly programIsUsers: boolean;
}

/** zsh must define the functions as sh, and it may be the one that reads code for sh too. */
function forAnyReader(code: Bytes, dialect: Dialect): Bytes {
  const asSh = (word: Bytes): Bytes => `\\emulate -R sh +o aliases -c ${word}`;
  if (dialect === "bash") return code;
  if (dialect === "zsh") return asSh(quoteRaw(code));
  return `\\test -z "\${ZSH_VERSION-}" || \\typeset -g _tput_code\n_tput_code=${quoteRaw(code)}\ncase \${ZSH_VERSION-} in '') \\eval "$_tput_code";; *) ${asSh('"$_tput_code"')};; esac`;
}

/** What `--shell` prints: needs no other file, and for its own terminal no executable either. */
export function standaloneScript(helpers: Helpers, dialect: Dialect, standalone: Standalone): Bytes {
  const quote = quoteFor(dialect);
  const code = [
    part(loader, "basics"),
    `_tput_expected=${quote(standalone.program)}`,
    ...(standalone.programIsUsers ? [`\\test -O "$_tput_expected" || _tput_expected=''`] : []),
    '_tput_load() { _tput_find && _tput_code=$(_tput_exec --shell "$_tput_dialect") && \\eval "$_tput_code"; }',
    wholeCode(helpers),
    standalone.pinned ? "_tput_adopt" : `case \${TERM-} in ${quote(standalone.term)}) _tput_adopt;; esac`,
  ].join("\n");
  return `# bun-tput's helpers, as 'tput --shell ${dialect}' compiled them.\n${forAnyReader(code, dialect)}\n`;
}
