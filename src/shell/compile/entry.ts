// Compiles one terminal to shell code, and joins that to the runtime.
import { supports } from "../../sequences/quirks";
import type { Bytes } from "../../terminfo/bytes";
import { ColourModel } from "../../terminfo/colour";
import { removeDelays } from "../../terminfo/delays";
import type { Entry } from "../../terminfo/entry";
import { type Dialect, type Quote, quoteFor } from "../quote";
import { RUNTIME } from "../runtime";
import { byteFunctions } from "./bytes";
import { addColourPrograms, colourFunctions } from "./colours";
import { EntryPoints } from "./entry-points";
import { define, ID, own } from "./namespace";
import { otherNames, Rows } from "./rows";
import { USUAL, UsualCalls } from "./usual";

/** How the engine ends a call that has no terminal to act on. */
export interface Failure {
  readonly status: number;
  readonly message: Bytes;
}

export interface Subject {
  /** The terminal type, known or not. */
  readonly name: Bytes;
  readonly entry: Entry;
  /** Set if the terminal is unknown, and `entry` therefore empty. */
  readonly refusal: Failure | undefined;
  /** Set if `-T` and `longname` do not know it. */
  readonly namedRefusal: Failure | undefined;
  readonly commands: readonly { readonly name: string; readonly yields?: true; readonly anyTerminal?: true }[];
}

/** In the order that a shell needs them. Each needs those before it. */
export const PARTS = ["usual", "general", "whole"] as const;

export interface CompiledTerminal {
  readonly id: string;
  readonly parts: Record<(typeof PARTS)[number], Bytes>;
}

/** `less -R` and log viewers show the part of `sgr0` that ends line drawing as junk. */
function plainReset(entry: Entry): Bytes {
  return removeDelays(entry.string("sgr0") ?? "")
    .replaceAll("\x1b(B", "")
    .replaceAll("\x0f", "");
}

function addCommands(rows: Rows, { name, entry, refusal, namedRefusal, commands }: Subject): void {
  const answered: Record<string, Bytes> = {
    longname: namedRefusal ? "i" : `l${entry.longName}`,
    title: !refusal && supports("title", name, entry) ? "t1" : "t",
    link: !refusal && supports("links", name, entry) ? "u1" : "u",
  };
  for (const command of commands) {
    if (command.name === "clear" || (command.yields && entry.find(command.name))) continue;
    rows.set(command.name, answered[command.name] ?? (command.anyTerminal ? "e" : "i"));
  }
}

/** Defines `with`, which runs `"$@"` with the entry's facts as local variables. */
function withFunction(subject: Subject, model: ColourModel, kept: Iterable<string>, quote: Quote): Bytes {
  const { name, entry, refusal, namedRefusal } = subject;
  const asWord = (failure: Failure | undefined): Bytes => (failure ? `${failure.status} ${failure.message}` : "");
  const facts = {
    term: name,
    refusal: asWord(refusal),
    named_refusal: asWord(namedRefusal),
    scrollback: entry.string("E3") ?? "",
    plain_reset: plainReset(entry),
    direct: model.direct ? "1" : "",
    newline: "\n",
  };
  const locals = Object.entries(facts).map(([fact, value]) => `_tput_${fact}=${quote(value)}`);
  return define(own("with"), ["\\local", ...locals, ...[...kept].map((variable) => `${variable}=0`)].join(" "), '"$@"');
}

function generalPart(subject: Subject, dialect: Dialect): Bytes[] {
  const quote = quoteFor(dialect);
  const model = new ColourModel(subject.entry);
  const rows = new Rows(subject.entry, quote);
  addCommands(rows, subject);
  addColourPrograms(rows, model);
  return [
    RUNTIME.general,
    ...byteFunctions(dialect),
    otherNames(),
    ...rows.functions(),
    ...colourFunctions(model),
    withFunction(subject, model, rows.kept, quote),
  ];
}

export function compileTerminal(subject: Subject, dialect: Dialect): CompiledTerminal {
  const calls = new UsualCalls(subject.entry, dialect);
  const entryPoints = new EntryPoints(calls, dialect);
  const usual = [RUNTIME.usual, ...calls.functions(subject.refusal ? [] : USUAL), ...entryPoints.run()].join("\n");
  const general = generalPart(subject, dialect).join("\n");
  const whole = [RUNTIME.whole, entryPoints.variable(), entryPoints.shadow()].join("\n");
  const id = Bun.hash(usual + general + whole)
    .toString(36)
    .slice(-8);
  const named = (code: Bytes): Bytes => code.replaceAll(ID, id);
  return { id, parts: { usual: named(usual), general: named(general), whole: named(whole) } };
}

/** All the parts as one text, for a shell to evaluate. It ends by setting `_tput_id`, as a cache file does. */
export function wholeCode({ id, parts }: CompiledTerminal): Bytes {
  return `${PARTS.map((part) => parts[part]).join("\n")}\n_tput_id=${id}\n`;
}
