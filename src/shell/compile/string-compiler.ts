// The second back end of the parameter language: runs a program on symbols, and writes the shell
// code that does the same. Values are expressions over variables that are assigned only once, so
// the stack and the `%P` variables cost nothing at run time.
import type { Bytes } from "../../terminfo/bytes";
import { removeOptionalDelays } from "../../terminfo/delays";
import { STACK_DEPTH } from "../../terminfo/evaluate";
import { type Field, formatText, parseField } from "../../terminfo/field";
import type { Program, Step } from "../../terminfo/program";
import { FIRST_KEPT_VARIABLE, Op, Operator, VARIABLES } from "../../terminfo/tokens";
import { quote } from "../quote";
import { binary, constant, type Expression, expansion, isAtom, isDivision } from "./arithmetic";
import { Joins } from "./joins";

/** Past these a string is left to the executable: shells recurse on nesting, and paths can multiply. */
const MAX_STEPS = 2000;
const MAX_NESTING = 40;
const LONGEST_EXPRESSION = 200;

/** How the code gets its parameters, and what it may use. It appends its output to `_tput_out`. */
export interface Target {
  readonly number: (index: number) => Expression;
  /** Collects the upper-case variables, which last for the whole call. Without it, neither they nor fields.sh may be used. */
  readonly kept?: Set<string>;
}

/** A number, or the index of a text parameter. */
type Value = Expression | number;

/** One way through the program so far. */
interface Path {
  commands: Bytes[];
  /** Output that no command has taken yet, as the parts of a shell word. */
  pending: Bytes;
  stack: Value[];
  variables: Expression[];
  /** 1 once `%i` has run. */
  increment: Expression;
  /** Branches left stacks of different depths, and zeros were put under the shorter one. */
  padded: boolean;
}

class Inexact extends Error {}

function initialVariable(index: number): Expression {
  return index < FIRST_KEPT_VARIABLE ? "0" : `_tput_${VARIABLES[index]}`;
}

function temporary(index: number): string {
  return `_tput_t${index}`;
}

function fillOf({ flags, precision, conversion }: Field): string {
  if (flags.includes("-")) return "left";
  return flags.includes("0") && precision === undefined && conversion !== "s" ? "zeros" : "right";
}

class Compiler {
  private readonly program: Program;
  private readonly target: Target;
  private readonly joins = new Joins();
  private steps = 0;
  private temporaries = 0;

  constructor(program: Program, target: Target) {
    this.program = program;
    this.target = target;
  }

  compile(): Bytes {
    const { first, kinds, termcapStyle } = this.program;
    const variables = [...VARIABLES].map((_, index) => initialVariable(index));
    const path: Path = { commands: [], pending: "", stack: [], variables, increment: "0", padded: false };
    if (termcapStyle)
      for (let index = kinds.length - 1; index >= 0; index--) this.push(path, this.parameter(path, index));
    this.follow(path, first, undefined, 0);
    const locals = Array.from({ length: this.temporaries }, (_, index) => `${temporary(index)}=0`);
    return [...(locals.length > 0 ? [`\\local ${locals.join(" ")}`] : []), ...path.commands].join("; ") || "\\:";
  }

  /** Compiles the steps from `first` up to `until`; if that is the end, finishes the output too. */
  private follow(path: Path, first: Step | undefined, until: Step | undefined, nesting: number): void {
    for (let step = first; step && step !== until; ) {
      if (++this.steps > MAX_STEPS || nesting > MAX_NESTING) throw new Inexact();
      if (step.op !== Op.Then) {
        this.apply(path, step);
        step = step.next;
        continue;
      }
      step = this.branch(path, step, nesting + 1);
      if (!step) return;
    }
    if (!until) this.finish(path);
  }

  /** Gives the step where the arms meet. If they never do, each has run to the end. */
  private branch(path: Path, step: Step, nesting: number): Step | undefined {
    const join = this.joins.of(step);
    const condition = this.popNumber(path);
    if (join) this.flush(path);
    const [taken, skipped] = [step.next, step.otherwise].map((first) => {
      const arm: Path = { ...path, commands: [], stack: [...path.stack], variables: [...path.variables] };
      this.follow(arm, first, join, nesting);
      return arm;
    }) as [Path, Path];
    if (join) this.merge(path, taken, skipped);
    const [ifTrue, ifFalse] = [taken, skipped].map(({ commands }) => commands.join("; "));
    path.commands.push(`case ${expansion(condition)} in 0) ${ifFalse};; *) ${ifTrue};; esac`);
    return join;
  }

  /** Whatever the arms left different, both assign to a new variable. */
  private merge(path: Path, one: Path, other: Path): void {
    this.flush(one);
    this.flush(other);
    const unite = <Kind extends Value>(a: Kind, b: Kind): Kind | Expression => {
      if (a === b) return a;
      if (typeof a === "number" || typeof b === "number") throw new Inexact();
      const name = this.newTemporary();
      one.commands.push(`${name}=${expansion(a)}`);
      other.commands.push(`${name}=${expansion(b)}`);
      return name;
    };
    const depth = Math.max(one.stack.length, other.stack.length);
    path.padded = one.padded || other.padded || one.stack.length !== other.stack.length;
    path.stack = Array.from({ length: depth }, (_, at) =>
      unite(one.stack.at(at - depth) ?? "0", other.stack.at(at - depth) ?? "0"),
    );
    path.variables = one.variables.map((value, index) => unite(value, other.variables[index] as Expression));
    path.increment = unite(one.increment, other.increment);
  }

  private finish(path: Path): void {
    this.flush(path);
    for (const [index, value] of path.variables.entries()) {
      const name = initialVariable(index);
      if (index >= FIRST_KEPT_VARIABLE && value !== name) path.commands.push(`${name}=${expansion(value)}`);
    }
  }

  private apply(path: Path, { op, value, text }: Step): void {
    if (op === Op.Text) path.pending += quote(removeOptionalDelays(text));
    else if (op === Op.Decimal) path.pending += `"${expansion(this.popNumber(path))}"`;
    else if (op === Op.Number) this.numberField(path, parseField(text));
    else if (op === Op.String) this.textField(path, parseField(text));
    else if (op === Op.Character) this.call(path, `_tput_character "${expansion(this.popNumber(path))}"`);
    else if (op === Op.Increment) this.increment(path);
    else if (op === Op.Store) path.variables[this.touch(value)] = this.save(path, this.popNumber(path));
    else this.push(path, this.calculate(path, op, value));
  }

  private calculate(path: Path, op: Op, value: number): Value {
    if (op === Op.Parameter) return this.parameter(path, value);
    if (op === Op.Constant) return constant(value);
    if (op === Op.Load) return path.variables[this.touch(value)] as Expression;
    if (op === Op.Length) return this.length(path);
    if (op !== Op.Binary) return `(${op === Op.Not ? "!" : "~"}${this.popNumber(path)})`;
    const popped = this.popNumber(path);
    const right = isDivision(value) && !isAtom(popped) ? this.save(path, popped) : popped;
    return binary(value, this.popNumber(path), right);
  }

  private parameter(path: Path, index: number): Value {
    const kind = this.program.kinds[index];
    if (kind === undefined) return "0";
    if (kind === "t") return index;
    const number = this.target.number(index);
    return index < 2 && path.increment !== "0" ? binary(Operator.Add, number, path.increment) : number;
  }

  private increment(path: Path): void {
    const before = path.increment;
    path.increment = "1";
    if (!this.program.termcapStyle || before === "1") return;
    if (before !== "0" || path.padded) throw new Inexact();
    for (let index = 0; index < Math.min(2, path.stack.length); index++) {
      path.stack[index] = index < this.program.kinds.length ? this.parameter(path, index) : "1";
    }
  }

  private length(path: Path): Expression {
    const text = this.popText(path);
    if (!text) return "0";
    this.call(path, `_tput_count_bytes ${text}`);
    return this.save(path, "_tput_value");
  }

  private numberField(path: Path, field: Field): void {
    const value = `"${expansion(this.popNumber(path))}"`;
    if (field.misprint) path.pending += quote(field.misprint);
    else this.call(path, `_tput_number_field ${value} ${fieldArguments(field)} ${field.conversion} '${field.flags}'`);
  }

  private textField(path: Path, field: Field): void {
    const text = this.popText(path);
    if (!text || field.misprint) path.pending += quote(formatText("", field));
    else if (field.width === 0 && field.precision === undefined) path.pending += text;
    else this.call(path, `_tput_text_field ${text} ${fieldArguments(field)}`);
  }

  /** Calls a function of installed/fields.sh. */
  private call(path: Path, command: string): void {
    if (!this.target.kept) throw new Inexact();
    this.flush(path);
    path.commands.push(`_tput_using text ${command} || \\return 1`);
  }

  private flush(path: Path): void {
    if (path.pending) path.commands.push(`_tput_out=$_tput_out${path.pending}`);
    path.pending = "";
  }

  private touch(variable: number): number {
    if (variable >= FIRST_KEPT_VARIABLE && !this.target.kept?.add(initialVariable(variable))) throw new Inexact();
    return variable;
  }

  private newTemporary(): string {
    return temporary(this.temporaries++);
  }

  private save(path: Path, expression: Expression): Expression {
    if (/^\d/.test(expression)) return expression;
    const name = this.newTemporary();
    path.commands.push(`${name}=${expansion(expression)}`);
    return name;
  }

  private push(path: Path, value: Value): void {
    if (path.stack.length < STACK_DEPTH) {
      path.stack.push(typeof value === "string" && value.length > LONGEST_EXPRESSION ? this.save(path, value) : value);
    } else if (path.padded) throw new Inexact();
  }

  private popNumber(path: Path): Expression {
    const value = path.stack.pop();
    return typeof value === "string" ? value : "0";
  }

  private popText(path: Path): string | undefined {
    const value = path.stack.pop();
    return typeof value === "number" ? `"\${${value + 1}-}"` : undefined;
  }
}

function fieldArguments(field: Field): string {
  return `${field.width} ${field.precision ?? "''"} ${fillOf(field)}`;
}

/** Undefined if shell code cannot be exact. A delay that may matter is left in the output. */
export function compile(program: Program, target: Target): Bytes | undefined {
  try {
    return new Compiler(program, target).compile();
  } catch (error) {
    // Finding the joins of thousands of nested branches can overflow the stack.
    if (error instanceof Inexact || error instanceof RangeError) return undefined;
    throw error;
  }
}
