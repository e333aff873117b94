// Whether colour is on, for the engine's own pages and for the helpers' styles alike.
import type { Bytes } from "../terminfo/bytes";

/** With `auto`, it is on if standard output is a terminal. */
export type ColourChoice = "on" | "off" | "auto";

export interface ColourRule {
  readonly variable: string;
  /** An empty variable counts as unset. */
  readonly is: "set" | "zero" | "not zero";
  readonly choice: ColourChoice;
}

/** The first that applies decides. */
export const COLOUR_RULES: readonly ColourRule[] = [
  { variable: "FORCE_COLOR", is: "zero", choice: "off" },
  { variable: "FORCE_COLOR", is: "set", choice: "on" },
  { variable: "CLICOLOR_FORCE", is: "not zero", choice: "on" },
  { variable: "CLICOLOR", is: "zero", choice: "off" },
];

/** In any letter case. */
export const ZERO_WORDS = ["0", "false"];

/** For the engine's own pages, which `NO_COLOR` makes wholly plain. In a helper's style it leaves the attributes. */
export function colourChoice(read: (variable: string) => Bytes | undefined): ColourChoice {
  if (read("NO_COLOR")) return "off";
  const applies = ({ variable, is }: ColourRule): boolean => {
    const value = read(variable)?.toLowerCase();
    return Boolean(value) && (is === "set" || ZERO_WORDS.includes(value ?? "") === (is === "zero"));
  };
  return COLOUR_RULES.find(applies)?.choice ?? "auto";
}
