// The rules of sequences/colour-choice.ts as shell code.
import { COLOUR_RULES, type ColourRule, ZERO_WORDS } from "../../sequences/colour-choice";
import { shellFunction } from "./layout";

const inAnyCase = (text: string): string => text.replace(/[a-z]/g, (letter) => `[${letter.toUpperCase()}${letter}]`);
const ZERO = ZERO_WORDS.map(inAnyCase).join(" | ");

const TESTS: Record<ColourRule["is"], (value: string) => string> = {
  set: (value) => `_tput_some ${value}`,
  zero: (value) => `_tput_means_zero ${value}`,
  "not zero": (value) => `_tput_some ${value} && ! _tput_means_zero ${value}`,
};

function branch({ variable, is, choice }: ColourRule, index: number): string[] {
  const test = `${index === 0 ? "if" : "elif"} ${TESTS[is](`"\${${variable}-}"`)}`;
  const condition = choice === "on" ? [`${test} &&`, `  _tput_none "\${NO_COLOR-}"; then`] : [`${test}; then`];
  return [...condition, `  _tput_value=${choice}`];
}

export function colourChoiceFunction(): string {
  const variables = [...new Set(COLOUR_RULES.map(({ variable }) => `\${${variable}-}`))];
  const choice = shellFunction(
    "Sets _tput_value to whether styles are on, off, or auto: on if standard output is a terminal.",
    "_tput_colour_choice",
    ["_tput_value=auto", `case ${variables.join("")} in '') return 0 ;; esac`, ...COLOUR_RULES.flatMap(branch), "fi"],
  );
  return `${choice}\n_tput_means_zero() { case $1 in ${ZERO}) ;; *) return 1 ;; esac }\n`;
}
