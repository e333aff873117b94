// The commands of one ordinary call. It gives what the handlers in commands/ would, which scriptc cannot compile.
import { hasMeaning, meaningOf } from "../commands/meaning";
import { readParameters } from "../session/parameters";
import { Status } from "../session/status";
import type { Words } from "../session/words";
import { Store } from "../store/store";
import { ByteBuffer, type Bytes } from "../terminfo/bytes";
import { ColourModel, isTruecolorSetting } from "../terminfo/colour";
import { parseAnyColour } from "../terminfo/css-colours";
import { splitDelays } from "../terminfo/delays";
import { type Capability, Entry, type StringCapability } from "../terminfo/entry";
import { quotation } from "../terminfo/escape";
import { Evaluator } from "../terminfo/evaluate";
import { type Program, parseCapability } from "../terminfo/program";
import { chooseSize, type Dimension, printedSize, SIZE_VARIABLES } from "../tty/size-rules";
import type { CommandLine } from "./command-line";
import { giveUp } from "./give-up";
import { MACHINE, variable, WINDOW_CALLS } from "./host";

export class Call {
  private readonly out: ByteBuffer;
  private readonly line: CommandLine;
  private readonly store = new Store(MACHINE);
  readonly entry: Entry;
  /** An unknown terminal has an empty entry. */
  private readonly isKnown: boolean;
  private readonly evaluator = new Evaluator();

  constructor(line: CommandLine, out: ByteBuffer) {
    const found = this.store.open(line.term);
    this.line = line;
    this.out = out;
    this.entry = found ? found.entry : Entry.empty();
    this.isKnown = found !== undefined;
  }

  /** Throws if the terminal is unknown, except under `--quiet`. */
  requireTerminal(): void {
    if (!this.isKnown && !this.line.quiet) throw this.store.failure(this.store.nameOf(this.line.term));
  }

  /** Runs the command of this name on the words that follow. Undefined if there is no such command. */
  run(word: Bytes, words: Words): Status | undefined {
    const { command, capability } = meaningOf(word, this.entry, this.line.quiet);
    if (!command?.anyTerminal) this.requireTerminal();
    if (capability) return this.runCapability(capability, words);
    if (!command) return undefined;
    if (command.name === "clear") return this.clear();
    if (command.name === "longname") return this.printLongName();
    giveUp(`'${command.name}'`);
  }

  private runCapability(capability: Capability, words: Words): Status {
    if (capability.type === "boolean") return capability.value ? Status.Ok : Status.Absent;
    if (capability.type === "number") return this.print(`${this.numberOf(capability.name, capability.value)}\n`);
    const bytes = this.expand(capability, words);
    if (bytes === undefined) return this.line.quiet ? Status.Ok : Status.Absent;
    return this.printWithoutDelays(bytes, capability.name);
  }

  private printLongName(): Status {
    const name = this.store.nameOf(this.line.term);
    const found = this.store.probe(name);
    if (!found && !this.line.quiet) throw this.store.failure(name);
    return this.print(found ? found.entry.longName : "");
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

  private clear(): Status {
    const screen = this.entry.string("clear");
    if (screen === undefined && this.line.quiet) return Status.Ok;
    const bytes = (screen ?? "") + (this.line.keepScrollback ? "" : (this.entry.string("E3") ?? ""));
    // `clear` honours all of its delays.
    if (bytes.includes("$<")) giveUp("the delay in 'clear'");
    this.print(bytes);
    return screen === undefined ? Status.Usage : Status.Ok;
  }

  private printWithoutDelays(bytes: Bytes, name: Bytes): Status {
    if (!bytes.includes("$<")) return this.print(bytes);
    for (const piece of splitDelays(bytes, 1)) {
      if (typeof piece === "string") this.print(piece);
      else if (piece.mandatory) giveUp(`the delay in '${quotation(name)}'`);
    }
    return Status.Ok;
  }

  /** Takes the parameters, even if the terminal lacks the string. */
  private expand(capability: StringCapability, words: Words): Bytes | undefined {
    // Parsing is much of a call's time, and with no word after it a string is written as it is stored.
    if (words.done) return capability.value;
    const program = parseCapability(capability);
    const first = words.next;
    let colour: Bytes | undefined;
    readParameters(words, program.kinds, this.evaluator, {
      isCommand: (word) => hasMeaning(word, this.entry, this.line.quiet),
      found: (index, word) => {
        if (program.kinds.charAt(index) === "c") colour = this.colourBytes(capability.name, program, word);
      },
    });
    if (capability.value === undefined || words.next === first) return capability.value;
    if (colour !== undefined) return colour;
    const expanded = new ByteBuffer();
    this.evaluator.run(program, words.next - first, expanded);
    return expanded.take(0);
  }

  private colourBytes(name: Bytes, program: Program, word: Bytes): Bytes | undefined {
    const colour = parseAnyColour(word);
    if (colour === undefined) return undefined;
    const truecolor = isTruecolorSetting(this.terminalVariable("COLORTERM"));
    return new ColourModel(this.entry).expand(name, program, colour, truecolor, this.evaluator);
  }
}
