// The parameter language's operators as shell arithmetic. Shells count in 64 bits and zsh ranks
// operators in its own way, so results are cut to 32 bits and every operation has parentheses.

/** A name, a literal or a positional parameter; anything else is in parentheses. */
export type Expression = string;

const PLAIN_OPERATORS: Record<string, string> = {
  "&": "&",
  "|": "|",
  "^": "^",
  "=": "==",
  "<": "<",
  ">": ">",
  A: "&&",
  O: "||",
};

/** Too small to overflow: a short literal, or a bare `$2`, which only frequent.ts writes, after checking it. */
const SMALL = /^(\d{1,4}|\$\d)$/;

export function isAtom(expression: Expression): boolean {
  return !expression.startsWith("(");
}

export function constant(value: number): Expression {
  return value < 0 ? `(${value})` : String(value);
}

function wrapped(operation: string): Expression {
  return `((${operation})<<32>>32)`;
}

export function isDivision(operator: string): boolean {
  return operator === "/" || operator === "m";
}

/** For a division, `right` is written more than once. */
export function binary(operator: string, left: Expression, right: Expression): Expression {
  const plain = PLAIN_OPERATORS[operator];
  if (plain) return `(${left}${plain}${right})`;
  // The spaces keep a negative parameter from making a `--`.
  const operation = `${left} ${operator} ${right}`;
  if (!isDivision(operator)) return SMALL.test(left) && SMALL.test(right) ? `(${operation})` : wrapped(operation);
  if (/^[1-9]/.test(right)) return `(${left}${operator === "/" ? "/" : "%"}${right})`;
  // busybox evaluates both arms of `?:`, so a zero divisor is replaced instead of avoided.
  const divisor = `(${right}+!${right})`;
  return operator === "m" ? `(${left}%${divisor})` : wrapped(`${left}/${divisor}*!!${right}`);
}

/** The expansion that gives the value, not yet quoted. */
export function expansion(expression: Expression): string {
  if (!isAtom(expression)) return `$(${expression})`;
  return expression.startsWith("_") ? `$${expression}` : expression;
}
