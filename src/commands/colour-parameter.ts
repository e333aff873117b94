import type { Bytes } from "../terminfo/bytes";
import { type ColourCapability, ColourModel, isTruecolorSetting, parseColour } from "../terminfo/colour";
import type { Program } from "../terminfo/program";
import { variable } from "../tty/system";
import type { Session } from "./session";

export function claimsTruecolor(session: Session): boolean {
  return session.usesEnvironment && isTruecolorSetting(variable("COLORTERM"));
}

/** Reads a colour's name or hex value as the parameter of `setaf` or `setab`. */
export class ColourParameter {
  /** After `read`: the program to run instead of the capability's own, if the colour is a direct one. */
  directProgram: Program | undefined;
  private readonly session: Session;
  private readonly model: ColourModel;
  private readonly channels: Program;
  private readonly truecolor: boolean;

  constructor(session: Session, name: ColourCapability) {
    this.session = session;
    this.model = new ColourModel(session.entry);
    this.channels = this.model.directProgram(name);
    this.truecolor = claimsTruecolor(session);
  }

  /** Sets the evaluator's parameters, unless the word is no colour. */
  read(word: Bytes): boolean {
    const colour = parseColour(word);
    if (colour === undefined) return false;
    const fitted = this.model.fit(colour, this.truecolor);
    this.directProgram = typeof fitted === "number" ? undefined : this.channels;
    for (const [index, value] of [fitted].flat().entries()) this.session.evaluator.setNumber(index, value);
    return true;
  }
}
