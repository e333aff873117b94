// One ordinary call. It gives what the handlers in commands/ would, and gives up wherever they might say anything.
import { readParameters } from "../session/parameters";
import { Status } from "../session/status";
import { Words } from "../session/words";
import { ByteBuffer, type Bytes } from "../terminfo/bytes";
import { ColourModel, isTruecolorSetting, parseColour } from "../terminfo/colour";
import { splitDelays } from "../terminfo/delays";
import type { Entry, StringCapability } from "../terminfo/entry";
import { Evaluator } from "../terminfo/evaluate";
import { type Program, parseCapability } from "../terminfo/program";
import { chooseSize, type Dimension, printedSize, SIZE_VARIABLES } from "../tty/size-rules";
import type { CommandLine } from "./command-line";
import { findEntry } from "./find-entry";
import { giveUp, orGiveUp } from "./give-up";
import { variable, WINDOW_CALLS } from "./host";

export class Call {
  readonly out = new ByteBuffer();
  private readonly line: CommandLine;
  private readonly words: Words;
  private readonly entry: Entry;
  private readonly evaluator = new Evaluator();

  constructor(line: CommandLine) {
    this.line = line;
    this.words = Words.of(line.operands);
    this.entry = findEntry(line.term ?? variable("TERM") ?? "");
  }

  /** Runs commands until one fails. */
  run(): Status {
    let status = Status.Ok;
    while (status === Status.Ok && !this.words.done) status = this.runCommand(this.words.take());
    return status;
  }

  private runCommand(word: Bytes): Status {
    // These three come before any capability of the same name.
    if (word === "init" || word === "reset") giveUp();
    if (word === "longname") return this.print(this.entry.longName);
    const capability = orGiveUp(this.entry.find(word));
    if (capability.type === "boolean") return capability.value ? Status.Ok : Status.Absent;
    if (capability.type === "number") return this.print(`${this.numberOf(capability.name, capability.value)}\n`);
    return capability.name === "clear" ? this.clear() : this.writeString(capability);
  }

  private print(bytes: Bytes): Status {
    this.out.append(bytes);
    return Status.Ok;
  }

  /** `-T` names some other terminal, which the variables about this one do not describe. */
  private terminalVariable(name: string): Bytes | undefined {
    return this.line.term === undefined ? variable(name) : undefined;
  }

  private numberOf(name: Bytes, stored: number | undefined): number {
    if (name === "cols") return this.size("cols", SIZE_VARIABLES.cols);
    if (name === "lines") return this.size("lines", SIZE_VARIABLES.lines);
    return stored ?? -1;
  }

  private size(dimension: Dimension, variableName: string): number {
    const measure = chooseSize(dimension, this.terminalVariable(variableName), WINDOW_CALLS, this.entry);
    return printedSize(measure, this.line.term === undefined, this.line.quiet);
  }

  /** `clear` honours all of its delays. */
  private clear(): Status {
    const screen = orGiveUp(this.entry.string("clear"));
    const bytes = this.line.keepScrollback ? screen : screen + (this.entry.string("E3") ?? "");
    if (bytes.includes("$<")) giveUp();
    return this.print(bytes);
  }

  private writeString(capability: StringCapability): Status {
    const bytes = this.expand(capability);
    if (bytes === undefined) return this.line.quiet ? Status.Ok : Status.Absent;
    if (!bytes.includes("$<")) return this.print(bytes);
    for (const piece of splitDelays(bytes, 1)) {
      if (typeof piece === "string") this.out.append(piece);
      else if (piece.mandatory) giveUp();
    }
    return Status.Ok;
  }

  /** Takes the parameters, even if the terminal lacks the string. */
  private expand(capability: StringCapability): Bytes | undefined {
    const { words, evaluator } = this;
    const program = parseCapability(capability);
    const first = words.next;
    let colour: Bytes | undefined;
    readParameters(words, program.kinds, evaluator, {
      isCommand: (word) => this.entry.find(word) !== undefined,
      found: (index, word) => {
        if (program.kinds.charAt(index) !== "c") giveUp();
        colour = this.colourBytes(capability.name, program, word);
      },
    });
    if (capability.value === undefined || words.next === first) return capability.value;
    if (colour !== undefined) return colour;
    const expanded = new ByteBuffer();
    evaluator.run(program, words.next - first, expanded);
    return expanded.take(0);
  }

  private colourBytes(name: Bytes, program: Program, word: Bytes): Bytes {
    const colour = orGiveUp(parseColour(word));
    const truecolor = isTruecolorSetting(this.terminalVariable("COLORTERM"));
    return new ColourModel(this.entry).expand(name, program, colour, truecolor, this.evaluator);
  }
}
