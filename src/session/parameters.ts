// Which of the words after a string capability's name are its parameters.
import type { Bytes } from "../terminfo/bytes";
import type { Evaluator } from "../terminfo/evaluate";
import type { Words } from "./words";

const TEXT_KIND = "t".charCodeAt(0);

/** What is to be done with a word that stands in a number's place, and is none. */
export interface NonNumbers {
  /** Whether it starts the next command, and so ends the parameters. */
  readonly isCommand: (word: Bytes) => boolean;
  /** Is told of any other such word, for which the evaluator gets 0. */
  readonly found: (index: number, word: Bytes) => void;
}

/** Moves the cursor past the parameters, and hands them to the evaluator. `kinds` is the program's. */
export function readParameters(words: Words, kinds: string, evaluator: Evaluator, nonNumbers: NonNumbers): void {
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
    if (index >= kinds.length || (index > 0 && nonNumbers.isCommand(words.text()))) return;
    evaluator.setNumber(index, 0);
    nonNumbers.found(index, words.text());
  }
}
