// Writes a string capability, with the parameters that follow its name.
import { type NonNumbers, readParameters } from "../session/parameters";
import type { Handler, Session } from "../session/session";
import { Status } from "../session/status";
import type { Words } from "../session/words";
import type { Bytes } from "../terminfo/bytes";
import { ColourModel } from "../terminfo/colour";
import { parseAnyColour } from "../terminfo/css-colours";
import type { StringCapability } from "../terminfo/entry";
import { type Program, parseCapability } from "../terminfo/program";
import type { DelayRule } from "../tty/padding";

const MANDATORY_DELAYS: DelayRule = { all: false, affectedLines: 1 };
const DOLLAR = "$".charCodeAt(0);

/** The wording of `-v`, which is loaded only under that option. */
type Warnings = typeof import("../messages/mistakes");

class StringCommand {
  private readonly session: Session;
  private readonly capability: StringCapability;
  private readonly nonNumbers: NonNumbers;
  private readonly warnings: Warnings | undefined;
  private readonly program: Program;
  /** A delay can come from the string, or through `%c` and `%s` from a parameter. */
  private readonly mayDelay: boolean;
  private colours: ColourModel | undefined = undefined;
  /** The bytes that set the colour, if the parameter that was last read names one. */
  private colour: Bytes | undefined = undefined;

  constructor(
    session: Session,
    capability: StringCapability,
    isCommand: (word: Bytes) => boolean,
    warnings: Warnings | undefined,
  ) {
    const value = capability.value ?? "";
    this.session = session;
    this.capability = capability;
    this.nonNumbers = { isCommand, found: (index, word) => this.takeNonNumber(index, word) };
    this.warnings = warnings;
    this.program = parseCapability(capability);
    this.mayDelay = value.includes("$") || value.includes("c") || value.includes("s");
  }

  get repeatable(): boolean {
    const { value } = this.capability;
    if (value === undefined || this.mayDelay || this.warnings) return false;
    // Variables are set with `%P` and read with `%g`.
    return !value.includes("P") && !value.includes("g") && !this.program.kinds.includes("t");
  }

  run(words: Words): number {
    const { session, program } = this;
    const { name, value } = this.capability;
    const first = words.next;
    this.colour = undefined;
    readParameters(words, program.kinds, session.evaluator, this.nonNumbers);
    const { colour } = this;
    const given = words.next - first;
    if (value === undefined) return session.settings.quiet ? Status.Ok : Status.Absent;
    if (this.warnings && given !== program.kinds.length) {
      session.warn(this.warnings.wrongCount(name, program.kinds.length, given));
    }
    const start = session.out.length;
    if (colour !== undefined) session.out.append(colour);
    else if (given > 0) session.evaluator.run(program, given, session.out);
    else session.out.append(value);
    if (colour !== undefined || this.mayDelay) this.honourDelays(start);
    return Status.Ok;
  }

  private takeNonNumber(index: number, word: Bytes): void {
    const { session, capability, program, warnings } = this;
    const colour = program.kinds[index] === "c" ? parseAnyColour(word) : undefined;
    if (colour !== undefined) {
      this.colours ??= new ColourModel(session.entry);
      this.colour = this.colours.expand(capability.name, program, colour, session.claimsTruecolor, session.evaluator);
    } else if (warnings && this.colour === undefined) {
      session.warn(warnings.notANumber(session.entry, capability.name, word));
    }
  }

  private honourDelays(start: number): void {
    const { out } = this.session;
    let at = start;
    while (at < out.length && out.array[at] !== DOLLAR) at++;
    if (at < out.length) this.session.write(out.take(at), MANDATORY_DELAYS);
  }
}

/** `isCommand` tells a string's parameters from the command after them. */
export function stringHandler(...parts: ConstructorParameters<typeof StringCommand>): Handler {
  const command = new StringCommand(...parts);
  return Object.assign((words: Words) => command.run(words), { repeatable: command.repeatable });
}
