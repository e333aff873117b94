// The parameter language's operators as shell arithmetic. Shells count in 64 bits and zsh ranks
// operators in its own way, so results are cut to 32 bits and every operation has parentheses.
import { Operator } from "../../terminfo/tokens";

/** A name, a literal or a positional parameter; anything else is in parentheses. */
export type Expression = string;

const SYMBOLS: Record<Operator, string> = {
  [Operator.Add]: "+",
  [Operator.Subtract]: "-",
  [Operator.Multiply]: "*",
  [Operator.Divide]: "/",
  [Operator.Remainder]: "%",
  [Operator.BitAnd]: "&",
  [Operator.BitOr]: "|",
  [Operator.BitXor]: "^",
  [Operator.Equal]: "==",
  [Operator.Less]: "<",
  [Operator.Greater]: ">",
  [Operator.And]: "&&",
  [Operator.Or]: "||",
};

const CAN_OVERFLOW = [Operator.Add, Operator.Subtract, Operator.Multiply];

export function isAtom(expression: Expression): boolean {
  return !expression.startsWith("(");
}

export function constant(value: number): Expression {
  return value < 0 ? `(${value})` : String(value);
}

function wrapped(operation: string): Expression {
  return `((${operation})<<32>>32)`;
}

export function isDivision(operator: Operator): boolean {
  return operator === Operator.Divide || operator === Operator.Remainder;
}

/** For a division, `right` is written more than once. */
export function binary(operator: Operator, left: Expression, right: Expression): Expression {
  const symbol = SYMBOLS[operator];
  // The spaces keep a negative parameter from making a `--`.
  if (CAN_OVERFLOW.includes(operator)) return wrapped(`${left} ${symbol} ${right}`);
  if (!isDivision(operator) || /^[1-9]/.test(right)) return `(${left}${symbol}${right})`;
  // busybox evaluates both arms of `?:`, so a zero divisor is replaced instead of avoided.
  const divisor = `(${right}+!${right})`;
  return operator === Operator.Remainder ? `(${left}%${divisor})` : wrapped(`${left}/${divisor}*!!${right}`);
}

/** The expansion that gives the value, not yet quoted. */
export function expansion(expression: Expression): string {
  if (!isAtom(expression)) return `$(${expression})`;
  return expression.startsWith("_") ? `$${expression}` : expression;
}
