// The part of the command line's grammar that ordinary calls use. cli/getopt.ts has all of it.
import type { Bytes } from "../terminfo/bytes";
import { giveUp, orGiveUp } from "./give-up";
import { isSet } from "./host";

export class CommandLine {
  readonly operands: Bytes[] = [];
  term: Bytes | undefined = undefined;
  quiet = false;
  keepScrollback = false;
  private readonly words: Bytes[];
  private next = 0;

  /** `words` are the program's name and its arguments. */
  constructor(words: Bytes[]) {
    this.words = words;
    this.readName(this.take());
    while (this.next < words.length) this.readWord(this.take());
    if (this.operands.length === 0) giveUp();
  }

  private take(): Bytes {
    return orGiveUp(this.words.at(this.next++));
  }

  /** A link of one of these names runs that command. */
  private readName(path: Bytes): void {
    const name = path.slice(path.lastIndexOf("/") + 1);
    if (name === "init" || name === "reset") giveUp();
    if (name === "clear") this.operands.push(name);
  }

  private readWord(word: Bytes): void {
    if (word === "-" || !word.startsWith("-")) this.operands.push(word);
    else if (this.operands.length > 0 && isSet("POSIXLY_CORRECT")) giveUp();
    else if (word === "--") while (this.next < this.words.length) this.operands.push(this.take());
    else this.readLetters(word.slice(1));
  }

  private readLetters(letters: Bytes): void {
    for (let at = 0; at < letters.length; at++) {
      const letter = letters.charAt(at);
      if (letter === "q") this.quiet = true;
      else if (letter === "x") this.keepScrollback = true;
      else if (letter === "T") {
        this.term = at + 1 < letters.length ? letters.slice(at + 1) : this.take();
        return;
      } else giveUp();
    }
  }
}
