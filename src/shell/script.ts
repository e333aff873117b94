// Puts the fixed shell source and a compiled entry together.
import type { Terminal } from "../store/store";
import type { Bytes } from "../terminfo/bytes";
import { ColourModel } from "../terminfo/colour";
import { removeDelays } from "../terminfo/delays";
import { Entry } from "../terminfo/entry";
import { colourFunctions } from "./colour";
import { Arms, COMMONEST, USUAL } from "./frequent";
import { type Dialect, type Quote, quoteFor, quoteRaw } from "./quote";
import { SOURCE } from "./source";
import { type Shelf, tableOf } from "./table";

/** The compiled helpers, in the order that a shell needs them. With a cache, each is read only when needed. */
export interface Helpers {
  readonly head: Bytes;
  readonly core: Bytes;
  readonly extras: Bytes;
}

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
    clear_scrollback: scrollback,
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
    const makeByte = '\\printf -v _tput_value %o "$1"; \\printf -v _tput_value "\\\\$_tput_value"';
    return `_tput_byte() { ${makeByte}; _tput_piece=$_tput_piece$_tput_value; }`;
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
  const arms = new Arms(entry, dialect);
  const calls = SOURCE.calls.replace(/# @(\w+)/g, (_, list) => arms.for(list === "usual" ? USUAL : COMMONEST));
  return {
    head: [calls, ...arms.functions, ...assignments({ term, compiled_for: term }, quote)].join("\n"),
    core: [
      SOURCE.core,
      ...assignments({ ...constants, id, known: terminal ? "1" : "", ...clearVariables(entry) }, quote),
      ...shelfLines(common, id, quote, false),
    ].join("\n"),
    extras: [
      SOURCE.extras,
      byteFunction(dialect),
      ...colourFunctions(new ColourModel(entry)),
      ...assignments({ aliases: aliasList, plain_reset: plainReset(entry), more_file: "" }, quote),
      ...shelfLines(rare, id, quote, true),
    ].join("\n"),
  };
}

/** All the parts in one text. The loader's functions come again, to replace any stand-ins from a cache. */
export function wholeCode(helpers: Helpers): Bytes {
  return [SOURCE.program, helpers.head, helpers.core, helpers.extras, ""].join("\n");
}
