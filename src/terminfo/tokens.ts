// The words of the parameter language. Malformed input reads as it does in ncurses.
import type { Bytes } from "./bytes";

export enum Op {
  /** Writes `text`. */
  Text,
  /** Pushes the parameter numbered `value`, from 0. */
  Parameter,
  /** Pushes `value`. `text` is a quote if it was written as a character. */
  Constant,
  /** `%d` with no flags. */
  Decimal,
  /** `%d`, `%o`, `%x` or `%X`; `text` is the field: flags, width, precision and letter. */
  Number,
  /** `%s`; `text` is the field. */
  String,
  Character,
  Length,
  /** `value` is 0 to 25 for `a` to `z`, and 26 to 51 for `A` to `Z`. */
  Store,
  Load,
  Increment,
  /** `value` is an `Operator`. */
  Binary,
  Not,
  Complement,
  Then,
  Else,
  /** `%?`, `%;` and whatever is not understood. */
  Nothing,
}

export enum Operator {
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  BitAnd,
  BitOr,
  BitXor,
  Equal,
  Less,
  Greater,
  And,
  Or,
}

export interface Token {
  readonly op: Op;
  readonly value: number;
  readonly text: Bytes;
  /** The offset just past the token. */
  readonly end: number;
}

export const MAX_PARAMETERS = 9;
export const FIRST_KEPT_VARIABLE = 26;
export const VARIABLES = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** In the order of `Operator`. */
const BINARY_OPERATORS = "+-*/m&|^=<>AO";
const BARE_CODES = "cli!~te";
const BARE_OPS = [Op.Character, Op.Length, Op.Increment, Op.Not, Op.Complement, Op.Then, Op.Else];

function token(op: Op, end: number, value = 0, text: Bytes = ""): Token {
  return { op, value, text, end };
}

function isDigit(character: string): boolean {
  return character >= "0" && character <= "9";
}

/** A minus is a flag only after a colon; otherwise it subtracts. */
function skipFlags(source: Bytes, start: number): number {
  let allowed = ".# :";
  for (let at = start; at < source.length; at++) {
    const character = source.charAt(at);
    if (!isDigit(character) && !allowed.includes(character)) return at;
    if (character === ":") allowed = ".# :-";
  }
  return source.length;
}

/** The character after the digits is taken for the closing brace, whatever it is. */
function readConstant(source: Bytes, start: number): Token {
  let value = 0;
  let at = start;
  while (isDigit(source.charAt(at))) value = (value * 10 + source.charCodeAt(at++) - 0x30) | 0;
  return token(Op.Constant, at + 1, value);
}

function readIndexed(op: Op, alphabet: string, source: Bytes, at: number): Token {
  const index = at < source.length ? alphabet.indexOf(source.charAt(at)) : -1;
  return index < 0 ? token(Op.Nothing, at + 1) : token(op, at + 1, index);
}

function readCode(source: Bytes, start: number): Token {
  const at = skipFlags(source, start);
  const code = source.charAt(at);
  const end = at + 1;
  if (code === "") return token(Op.Nothing, end);
  if (code === "p") return readIndexed(Op.Parameter, "123456789", source, end);
  if (code === "d" && at === start) return token(Op.Decimal, end);
  if (code === "{") return readConstant(source, end);
  if (code === "'") return token(Op.Constant, end + 2, source.charCodeAt(end) | 0, code);
  if (code === "P" || code === "g") return readIndexed(code === "P" ? Op.Store : Op.Load, VARIABLES, source, end);
  if (code === "%") return token(Op.Text, end, 0, "%");
  if ("doxXs".includes(code)) return token(code === "s" ? Op.String : Op.Number, end, 0, source.slice(start, end));
  if (BINARY_OPERATORS.includes(code)) return token(Op.Binary, end, BINARY_OPERATORS.indexOf(code));
  return token(BARE_OPS[BARE_CODES.indexOf(code)] ?? Op.Nothing, end);
}

export function readToken(source: Bytes, at: number): Token {
  if (source.charAt(at) === "%") return readCode(source, at + 1);
  const percent = source.indexOf("%", at);
  const end = percent < 0 ? source.length : percent;
  return token(Op.Text, end, 0, source.slice(at, end));
}

/** For each offset, where a skip from there ends: past the conditional's `%;`, and past its next `%e` or `%;`. */
export function skipTargets(source: Bytes): { close: Int32Array; elseOrClose: Int32Array } {
  const close = new Int32Array(source.length + 3).fill(source.length);
  const elseOrClose = close.slice();
  for (let at = source.length - 1; at >= 0; at--) {
    const code = source.charAt(at) === "%" ? source.charAt(at + 1) : undefined;
    const next = code === undefined ? at + 1 : code === "?" ? (close[at + 2] as number) : at + 2;
    close[at] = code === ";" ? next : (close[next] as number);
    elseOrClose[at] = code === ";" || code === "e" ? next : (elseOrClose[next] as number);
  }
  return { close, elseOrClose };
}
