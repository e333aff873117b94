// The rules of sequences/colour-choice.ts as shell code.
import { COLOUR_RULES, type ColourRule, ZERO_WORDS } from "../../sequences/colour-choice";
import type { Bytes } from "../../terminfo/bytes";
import { define } from "../source";

const ZERO = ZERO_WORDS.map((word) => word.replace(/[a-z]/g, (letter) => `[${letter.toUpperCase()}${letter}]`)).join(
  "|",
);
const PATTERNS: Record<ColourRule["is"], string> = { set: "?*", zero: ZERO, "not zero": `''|${ZERO}) ;; *` };

/** `_tput_colour_choice` sets `_tput_value` to on, off or auto. The rule that decides comes last. `NO_COLOR` undoes forcing. */
export function colourChoiceFunction(): Bytes {
  const rules = COLOUR_RULES.toReversed().map(({ variable, is, choice }) => {
    const test = `case \${${variable}-} in ${PATTERNS[is]}) _tput_value=${choice};; esac`;
    return choice === "on" ? `case \${NO_COLOR-} in '') ${test};; esac` : test;
  });
  return define("_tput_colour_choice", "_tput_value=auto", ...rules);
}
