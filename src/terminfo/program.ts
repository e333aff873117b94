// Parses a parameter string into the form that both back ends read: the evaluator and the shell compiler.
import type { Bytes } from "./bytes";
import type { StringCapability } from "./entry";
import { writtenSummary } from "./summary-table";
import { Op, readToken, skipTargets, type Token } from "./tokens";

/**
 * Steps link only forwards, so every program ends. They form a graph and not a tree because
 * real entries hold conditionals that do not nest.
 */
export interface Step {
  readonly op: Op;
  readonly value: number;
  readonly text: Bytes;
  /** The offset in the source, which orders the steps. */
  readonly at: number;
  readonly next: Step | undefined;
  /** Where `Op.Then` goes when its condition is false. */
  readonly otherwise: Step | undefined;
}

export interface Program {
  readonly first: Step | undefined;
  /** A letter for each parameter: `n` a number, `c` a number or a colour, `t` text. */
  readonly kinds: string;
  /** With no `%p` in the string, the parameters start out on the stack, as in termcap. */
  readonly termcapStyle: boolean;
}

/** `Cs` and `Ms` are here for when the entry lacks them, and so has no string to tell by. */
const FIXED_KINDS = new Map([
  ["Cs", "t"],
  ["Ms", "tt"],
  ["setaf", "c"],
  ["setab", "c"],
  ["pfkey", "nt"],
  ["pfloc", "nt"],
  ["pfx", "nt"],
  ["pln", "nt"],
  ["pfxl", "ntt"],
]);

function readsText(op: Op): boolean {
  return op === Op.String || op === Op.Length;
}

function readsNumber(op: Op): boolean {
  return shrinksStack(op) || op === Op.Not || op === Op.Complement;
}

function shrinksStack(op: Op): boolean {
  return op === Op.Decimal || op === Op.Number || op === Op.Character || op === Op.Binary;
}

/** How many parameters a termcap-style string gets: one for each pop of an empty stack, and two at most. */
function countImplicit(tokens: readonly Token[]): number {
  let depth = 0;
  let count = 0;
  for (const { op } of tokens) {
    if (op === Op.Constant || op === Op.Load) depth++;
    if ((readsNumber(op) || readsText(op)) && depth <= 0) count++;
    if (shrinksStack(op)) depth--;
  }
  return Math.min(count, 2);
}

/** A parameter is text if `%s` or `%l` follows it before anything numeric does. Empty with no `%p`. */
function inferKinds(tokens: readonly Token[]): string {
  let kinds = "";
  let latest = -1;
  for (const { op, value, text } of tokens) {
    if (op === Op.Parameter) {
      kinds = kinds.padEnd(value + 1, "n");
      latest = value;
    } else if (readsText(op) && latest >= 0) kinds = `${kinds.slice(0, latest)}t${kinds.slice(latest + 1)}`;
    else if (readsNumber(op) || (op === Op.Constant && text === "'")) latest = -1;
  }
  return kinds;
}

/** Links the steps from the last to the first, so that each one's successors exist already. */
function link(source: Bytes, tokenAt: (Token | undefined)[]): Step | undefined {
  const targetAt = new Array<number>(source.length);
  let skips: ReturnType<typeof skipTargets> | undefined;
  const readAt = (at: number): void => {
    if (at < source.length && !tokenAt[at]) tokenAt[at] = readToken(source, at);
  };
  for (let at = 0; at < source.length; at++) {
    const token = tokenAt[at];
    if (!token) continue;
    let target = token.end;
    if (token.op === Op.Then || token.op === Op.Else) {
      skips ??= skipTargets(source);
      target = (token.op === Op.Then ? skips.elseOrClose : skips.close)[token.end] as number;
    }
    targetAt[at] = target;
    // In a malformed string a skip can land inside a token, which then reads differently from there.
    readAt(target);
    readAt(token.end);
  }
  const stepAt = new Array<Step | undefined>(source.length);
  for (let at = source.length - 1; at >= 0; at--) {
    const token = tokenAt[at];
    if (!token) continue;
    const { op, value, text, end } = token;
    const target = stepAt[targetAt[at] as number];
    const passes = op === Op.Else || op === Op.Nothing;
    stepAt[at] = passes ? target : { op, value, text, at, next: stepAt[end], otherwise: target };
  }
  return stepAt[0];
}

export function parse(source: Bytes): Program {
  const tokens: Token[] = [];
  const tokenAt = new Array<Token | undefined>(source.length);
  for (let at = 0; at < source.length; ) {
    const token = readToken(source, at);
    tokens.push(token);
    tokenAt[at] = token;
    at = token.end;
  }
  const kinds = inferKinds(tokens);
  return { first: link(source, tokenAt), kinds: kinds || "n".repeat(countImplicit(tokens)), termcapStyle: !kinds };
}

/** The standard decides which parameters of a standard capability are text; an extended one's string decides. */
export function parseCapability({ name, value, extended }: StringCapability): Program {
  const program = parse(value ?? "");
  if (extended && value !== undefined) return program;
  const fixed = FIXED_KINDS.get(name) ?? "";
  // An absent string takes as many parameters as it would elsewhere, so that none of them is run as a command.
  const count = value === undefined ? (writtenSummary(name)?.parameters.length ?? 0) : program.kinds.length;
  const kinds = fixed.padEnd(count, "n");
  // ncurses writes nothing for a string that wants text where the standard has a number.
  const mistyped =
    program.kinds.includes("t") && [...program.kinds].some((kind, at) => kind === "t" && kinds.charAt(at) !== "t");
  if (mistyped) return { first: undefined, kinds, termcapStyle: false };
  return { first: program.first, kinds, termcapStyle: program.termcapStyle };
}
