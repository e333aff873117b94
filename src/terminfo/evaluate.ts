// The first back end of the parameter language: runs a program and appends its bytes.
import { ByteBuffer, type Bytes } from "./bytes";
import { TputError } from "./error";
import { type Field, formatNumber, formatText, parseField } from "./field";
import type { Program, Step } from "./program";
import { FIRST_KEPT_VARIABLE, MAX_PARAMETERS, Op, Operator, VARIABLES } from "./tokens";

/** A push onto a full stack is lost, and a pop from an empty one gives 0. */
export const STACK_DEPTH = 20;

/** A string can repeat a long text thousands of times, so memory needs a bound. */
const MAX_EXPANSION_BYTES = 4 << 20;
const NOT_A_PARAMETER = MAX_PARAMETERS;
/** What terminfo sends in place of a NUL, which would end a C string. */
const STORED_NUL = 0o200;

function calculate(operator: Operator, left: number, right: number): number {
  switch (operator) {
    case Operator.Add:
      return (left + right) | 0;
    case Operator.Subtract:
      return (left - right) | 0;
    case Operator.Multiply:
      return Math.imul(left, right);
    case Operator.Divide:
      return (left / right) | 0;
    case Operator.Remainder:
      return (left % right) | 0;
    case Operator.BitAnd:
      return left & right;
    case Operator.BitOr:
      return left | right;
    case Operator.BitXor:
      return left ^ right;
    case Operator.Equal:
      return left === right ? 1 : 0;
    case Operator.Less:
      return left < right ? 1 : 0;
    case Operator.Greater:
      return left > right ? 1 : 0;
    case Operator.And:
      return left !== 0 && right !== 0 ? 1 : 0;
    case Operator.Or:
      return left !== 0 || right !== 0 ? 1 : 0;
  }
}

/** Holds the parameters of the next expansion, and the upper-case variables, which outlive it. */
export class Evaluator {
  private readonly numbers = new Int32Array(MAX_PARAMETERS);
  private readonly texts: Bytes[] = [];
  private readonly variables = new Int32Array(VARIABLES.length);
  private readonly stack = new Int32Array(STACK_DEPTH);
  /** For each place on the stack, the parameter that it came from, which may be text. */
  private readonly origins = new Int32Array(STACK_DEPTH);
  private depth = 0;
  private variablesChanged = false;
  private readonly fields = new Map<string, Field>();

  setNumber(index: number, value: number): void {
    this.numbers[index] = value;
  }

  setText(index: number, text: Bytes): void {
    this.numbers[index] = 0;
    this.texts[index] = text;
  }

  /** Sets the parameters and expands; a missing one is 0 or empty. Delays are left in. */
  expand(program: Program, parameters: readonly (number | Bytes)[]): Bytes {
    parameters.slice(0, program.kinds.length).forEach((value, index) => {
      if (program.kinds.charAt(index) === "t") this.setText(index, String(value));
      else this.setNumber(index, Number(value));
    });
    const out = new ByteBuffer();
    this.run(program, parameters.length, out);
    return out.take(0);
  }

  /** Expands with the first `given` parameters that were set. */
  run(program: Program, given: number, out: ByteBuffer): void {
    this.begin(program, given);
    const start = out.length;
    let incremented = false;
    let cutAt = -1;
    for (let step = program.first; step !== undefined; ) {
      let next = step.next;
      switch (step.op) {
        case Op.Text:
          out.append(step.text);
          break;
        case Op.Parameter:
          this.pushParameter(program, step.value);
          break;
        case Op.Constant:
          this.push(step.value, NOT_A_PARAMETER);
          break;
        case Op.Decimal:
          out.appendDecimal(this.pop());
          break;
        case Op.Binary: {
          const right = this.pop();
          this.push(calculate(step.value, this.pop(), right), NOT_A_PARAMETER);
          break;
        }
        case Op.Then:
          if (this.pop() === 0) next = step.otherwise;
          break;
        case Op.Increment:
          if (!incremented) this.increment(program);
          incremented = true;
          break;
        case Op.Character: {
          const value = this.pop() || STORED_NUL;
          // Any other multiple of 256 is a NUL, which ends the string in ncurses.
          if ((value & 0xff) === 0 && cutAt < 0) cutAt = out.length;
          out.appendByte(value);
          break;
        }
        default:
          this.runRareStep(program, step, out);
          if (out.length - start > MAX_EXPANSION_BYTES) refuseExpansion(out, start);
      }
      step = next;
    }
    if (cutAt >= 0) out.length = cutAt;
  }

  private runRareStep(program: Program, { op, value, text }: Step, out: ByteBuffer): void {
    if (op === Op.Store) {
      this.variables[value] = this.pop();
      this.variablesChanged = true;
    } else if (op === Op.Load) this.push(this.variables[value] as number, NOT_A_PARAMETER);
    else if (op === Op.Not) this.push(this.pop() === 0 ? 1 : 0, NOT_A_PARAMETER);
    else if (op === Op.Complement) this.push(~this.pop(), NOT_A_PARAMETER);
    else if (op === Op.Length) this.push(this.popText(program).length, NOT_A_PARAMETER);
    else if (op === Op.String) out.append(formatText(this.popText(program), this.fieldOf(text)));
    else out.append(formatNumber(this.pop(), this.fieldOf(text)));
  }

  private fieldOf(spec: string): Field {
    const field = this.fields.get(spec) ?? parseField(spec);
    this.fields.set(spec, field);
    return field;
  }

  private begin(program: Program, given: number): void {
    const count = program.kinds.length;
    for (let index = given; index < count; index++) this.setText(index, "");
    if (this.variablesChanged) this.variables.fill(0, 0, FIRST_KEPT_VARIABLE);
    this.variablesChanged = false;
    this.depth = 0;
    if (!program.termcapStyle) return;
    for (let index = count - 1; index >= 0; index--) this.pushParameter(program, index);
  }

  /** In termcap style ncurses stores the results at the bottom of the stack, which swaps two parameters. */
  private increment({ kinds, termcapStyle }: Program): void {
    for (let index = 0; index < 2; index++) {
      const known = index < kinds.length;
      if (known && kinds.charAt(index) === "t") continue;
      const value = (known ? (this.numbers[index] as number) + 1 : 1) | 0;
      this.numbers[index] = value;
      if (!termcapStyle) continue;
      this.stack[index] = value;
      this.origins[index] = NOT_A_PARAMETER;
    }
  }

  private pushParameter(program: Program, index: number): void {
    if (index < program.kinds.length) this.push(this.numbers[index] as number, index);
    else this.push(0, NOT_A_PARAMETER);
  }

  private push(value: number, origin: number): void {
    if (this.depth === STACK_DEPTH) return;
    this.stack[this.depth] = value;
    this.origins[this.depth++] = origin;
  }

  private pop(): number {
    return this.depth === 0 ? 0 : (this.stack[--this.depth] as number);
  }

  private popText(program: Program): Bytes {
    if (this.depth === 0) return "";
    const origin = this.origins[--this.depth] as number;
    return program.kinds.charAt(origin) === "t" ? (this.texts.at(origin) ?? "") : "";
  }
}

function refuseExpansion(out: ByteBuffer, start: number): never {
  out.length = start;
  throw new TputError("TOO_LARGE", `a capability expands to more than the limit of ${MAX_EXPANSION_BYTES >> 20} MiB`);
}
