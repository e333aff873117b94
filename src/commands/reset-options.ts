// What the options of the link named `reset` add to the command.
import type { Settings } from "../session/options";
import type { Session } from "../session/session";
import { quote } from "../shell/quote";
import type { Bytes } from "../terminfo/bytes";
import { escapeValue, printable } from "../terminfo/escape";
import { variable } from "../tty/environment";
import type { Characters } from "../tty/modes";
import { writeError } from "../tty/output";

const CHARACTERS = [
  { setting: "eraseCharacter", index: "VERASE", label: "Erase", usual: "^H" },
  { setting: "killCharacter", index: "VKILL", label: "Kill", usual: "^U" },
  { setting: "interruptCharacter", index: "VINTR", label: "Interrupt", usual: "^C" },
] as const;

/** A character is given as itself, or as `^X` for a control character. */
function codeOf(word: Bytes): number {
  if (word === "^?") return 0x7f;
  return word.length > 1 && word.startsWith("^") ? word.charCodeAt(1) & 0x1f : word.charCodeAt(0);
}

function chosen(settings: Settings): { index: string; label: string; code: number }[] {
  return CHARACTERS.flatMap(({ setting, index, label, usual }) => {
    const word = settings[setting];
    return word === undefined ? [] : { index, label, code: codeOf(word || usual) };
  });
}

export function chosenCharacters(settings: Settings): Characters {
  return Object.fromEntries(chosen(settings).map(({ index, code }) => [index, code]));
}

/** The name is meant for `eval`, so an odd one is quoted. */
function assignment(name: Bytes): Bytes {
  const word = /^[\w.+-]+$/.test(name) ? name : quote(name);
  return variable("SHELL")?.endsWith("csh") ? `setenv TERM ${word};\n` : `TERM=${word};\n`;
}

export function reportAsReset({ settings, termName, out }: Session): void {
  if (settings.reportsType) writeError(`Terminal type is ${printable(termName)}.\n`);
  for (const { label, code } of settings.noReport ? [] : chosen(settings)) {
    writeError(`${label} set to ${escapeValue(String.fromCharCode(code))}.\n`);
  }
  if (settings.printsAssignment) out.append(assignment(termName));
}
