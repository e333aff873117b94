// The part of the parameter language that today's terminals use for colours and cursor movement,
// run straight from the entry's bytes. It gives up on all the rest, which terminfo/ handles.

const PERCENT = 0x25;
const DOLLAR = 0x24;
const ZERO = 0x30;
/** Far below the 20 at which ncurses starts to lose values. */
const MAX_DEPTH = 8;

/** The offset past the next `%;`, or `%e` if `stopAtElse`. -1 if it passes a code that `expand` does not know. */
function skipBranch(data: Uint8Array, start: number, stopAtElse: boolean): number {
  let at = start;
  while (data[at]) {
    if (data[at++] !== PERCENT) continue;
    const code = String.fromCharCode(data[at++] as number);
    if (code === ";" || (stopAtElse && code === "e")) break;
    if (!"pdite{<=-+/&".includes(code)) return -1;
  }
  return at;
}

function calculate(operator: string, left: number, right: number): number | undefined {
  if (operator === "<") return Number(left < right);
  if (operator === "=") return Number(left === right);
  if (operator === "-") return (left - right) | 0;
  if (operator === "+") return (left + right) | 0;
  if (operator === "/") return (left / right) | 0;
  return operator === "&" ? left & right : undefined;
}

/** Expands the string at `start`, which a NUL ends. With no parameters, that is the string as it stands. */
export function expand(data: Uint8Array, start: number, parameters: number[]): string | undefined {
  const stack: number[] = [];
  let output = "";
  let incremented = 0;
  let pushedParameter = false;
  for (let at = start; data[at]; ) {
    const byte = data[at++] as number;
    if (byte === DOLLAR) return undefined;
    if (byte !== PERCENT || parameters.length === 0) {
      output += String.fromCharCode(byte);
      continue;
    }
    const code = String.fromCharCode(data[at++] as number);
    if (code === "p") {
      const index = (data[at++] as number) - ZERO - 1;
      if (!(index >= 0 && index < parameters.length) || stack.length > MAX_DEPTH) return undefined;
      stack.push((parameters[index] as number) + (index < 2 ? incremented : 0));
      pushedParameter = true;
    } else if (code === "i") incremented = 1;
    else if (code === "?" || code === ";") continue;
    else if (code === "e") at = skipBranch(data, at, false);
    // Before any `%p` the string may be in termcap's style, with its parameters on the stack already.
    else if (!pushedParameter) return undefined;
    else if (code === "d") output += stack.pop() ?? 0;
    else if (code === "t") at = stack.pop() ? at : skipBranch(data, at, true);
    else if (code === "{") {
      let value = 0;
      while ((data[at] as number) >= ZERO && (data[at] as number) <= ZERO + 9)
        value = (value * 10 + (data[at++] as number) - ZERO) | 0;
      if (data[at++] !== 0x7d || stack.push(value) > MAX_DEPTH) return undefined;
    } else {
      const right = stack.pop() ?? 0;
      const result = calculate(code, stack.pop() ?? 0, right);
      if (result === undefined) return undefined;
      stack.push(result);
    }
    if (at < 0) return undefined;
  }
  return output;
}
