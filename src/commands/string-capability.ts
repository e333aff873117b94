import type { Bytes } from "../terminfo/bytes";
import type { StringCapability } from "../terminfo/entry";
import { type Program, parseCapability } from "../terminfo/program";
import type { DelayRule } from "../tty/padding";
import type { ColourParameter } from "./colour-parameter";
import type { Session } from "./session";
import { Status } from "./status";
import type { Words } from "./words";

const MANDATORY_DELAYS: DelayRule = { all: false, affectedLines: 1 };
const DOLLAR = 0x24;
const TEXT_KIND = 0x74; // t

function mistakes(): typeof import("./mistakes") {
  return require("./mistakes");
}

/** Writes a string capability, with the parameters that follow its name. */
export class StringCommand {
  private readonly session: Session;
  private readonly capability: StringCapability;
  private readonly isCommand: (word: Bytes) => boolean;
  private readonly program: Program;
  /** A delay can come from the string, or through `%c` and `%s` from a parameter. */
  private readonly mayDelay: boolean;
  private colour: ColourParameter | undefined = undefined;

  constructor(session: Session, capability: StringCapability, isCommand: (word: Bytes) => boolean) {
    const value = capability.value ?? "";
    this.session = session;
    this.capability = capability;
    this.isCommand = isCommand;
    this.program = parseCapability(capability);
    this.mayDelay = value.includes("$") || value.includes("c") || value.includes("s");
  }

  /** The same number always gives the same bytes, and has no other effect. */
  get repeatable(): boolean {
    const { value } = this.capability;
    if (value === undefined || this.mayDelay || this.session.settings.verbose) return false;
    // Variables are set with `%P` and read with `%g`.
    return !value.includes("P") && !value.includes("g") && !this.program.kinds.includes("t");
  }

  run(words: Words): number {
    const { session, program } = this;
    const { value } = this.capability;
    const first = words.next;
    const direct = this.readParameters(words);
    const given = words.next - first;
    if (value === undefined) return session.settings.quiet ? Status.Ok : Status.Absent;
    if (given < program.kinds.length && !words.done && !this.isCommand(words.text())) {
      throw mistakes().badParameter(session.entry, this.capability.name, words.text());
    }
    if (session.settings.verbose) this.warnOfCount(given);
    const start = session.out.length;
    if (direct) session.evaluator.run(direct, direct.kinds.length, session.out);
    else if (given > 0) session.evaluator.run(program, given, session.out);
    else session.out.append(value);
    if (direct || this.mayDelay) this.honourDelays(start);
    return Status.Ok;
  }

  /** Hands the parameters to the evaluator. For a direct colour, returns the program that takes its channels. */
  private readParameters(words: Words): Program | undefined {
    const { kinds } = this.program;
    const { evaluator } = this.session;
    let direct: Program | undefined;
    for (let index = 0; !words.done; index++, words.next++) {
      if (index < kinds.length && kinds.charCodeAt(index) === TEXT_KIND) {
        evaluator.setText(index, words.text());
        continue;
      }
      const number = words.number();
      if (number !== undefined) {
        if (index < kinds.length && !direct) evaluator.setNumber(index, number);
      } else if (index === 0 && kinds[0] === "c" && this.colourParameter().read(words.text())) {
        direct = this.colourParameter().directProgram;
      } else break;
    }
    return direct;
  }

  private colourParameter(): ColourParameter {
    if (this.colour) return this.colour;
    const { ColourParameter } = require("./colour-parameter") as typeof import("./colour-parameter");
    this.colour = new ColourParameter(this.session, this.capability.name === "setaf" ? "setaf" : "setab");
    return this.colour;
  }

  private warnOfCount(given: number): void {
    const wanted = this.program.kinds.length;
    if (given !== wanted) this.session.warn(mistakes().wrongCount(this.capability.name, wanted, given));
  }

  private honourDelays(start: number): void {
    const { out } = this.session;
    let at = start;
    while (at < out.length && out.array[at] !== DOLLAR) at++;
    if (at < out.length) this.session.write(out.take(at), MANDATORY_DELAYS);
  }
}
