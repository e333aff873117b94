// Writes a string capability, with the parameters that follow its name.
import type { Handler, Session } from "../session/session";
import { Status } from "../session/status";
import type { Words } from "../session/words";
import type { Bytes } from "../terminfo/bytes";
import { ColourModel } from "../terminfo/colour";
import type { StringCapability } from "../terminfo/entry";
import { type Program, parseCapability } from "../terminfo/program";
import type { DelayRule } from "../tty/padding";

const MANDATORY_DELAYS: DelayRule = { all: false, affectedLines: 1 };
const DOLLAR = "$".charCodeAt(0);
const TEXT_KIND = "t".charCodeAt(0);

/** The wording of `-v`, which is loaded only under that option. */
type Warnings = typeof import("../messages/mistakes");

class StringCommand {
  private readonly session: Session;
  private readonly capability: StringCapability;
  private readonly isCommand: (word: Bytes) => boolean;
  private readonly warnings: Warnings | undefined;
  private readonly program: Program;
  /** A delay can come from the string, or through `%c` and `%s` from a parameter. */
  private readonly mayDelay: boolean;
  private colours: ColourModel | undefined = undefined;

  constructor(
    session: Session,
    capability: StringCapability,
    isCommand: (word: Bytes) => boolean,
    warnings: Warnings | undefined,
  ) {
    const value = capability.value ?? "";
    this.session = session;
    this.capability = capability;
    this.isCommand = isCommand;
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
    const colour = this.readParameters(words);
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

  /** Hands the parameters to the evaluator. If the first is a colour, returns the bytes that set it. */
  private readParameters(words: Words): Bytes | undefined {
    const { kinds } = this.program;
    const { evaluator } = this.session;
    let colour: Bytes | undefined;
    for (let index = 0; !words.done; index++, words.next++) {
      if (index < kinds.length && kinds.charCodeAt(index) === TEXT_KIND) {
        evaluator.setText(index, words.text());
        continue;
      }
      const number = words.number();
      if (number !== undefined) {
        if (index < kinds.length) evaluator.setNumber(index, number);
        continue;
      }
      // In the first place even a command's name is a parameter, so that `sgr reset` never resets.
      if (index >= kinds.length || (index > 0 && this.isCommand(words.text()))) break;
      if (kinds[index] === "c") colour = this.colourBytes(words.text());
      if (colour === undefined) this.takeAsZero(index, words.text());
    }
    return colour;
  }

  private takeAsZero(index: number, word: Bytes): void {
    const { session, capability, warnings } = this;
    session.evaluator.setNumber(index, 0);
    if (warnings) session.warn(warnings.notANumber(session.entry, capability.name, word));
  }

  private colourBytes(word: Bytes): Bytes | undefined {
    const { entry, evaluator, claimsTruecolor } = this.session;
    this.colours ??= new ColourModel(entry);
    return this.colours.expand(this.capability.name, word, claimsTruecolor, evaluator);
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
