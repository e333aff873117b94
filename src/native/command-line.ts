// The part of the command line's grammar that ordinary calls use. cli/getopt.ts has all of it.
import type { Bytes } from "../terminfo/bytes";
import { quotation } from "../terminfo/escape";
import { giveUp } from "./give-up";
import { isSet } from "./host";

export class CommandLine {
  readonly operands: Bytes[] = [];
  /** The index of the first operand after `--`. */
  lenientFrom = Number.POSITIVE_INFINITY;
  term: Bytes | undefined = undefined;
  quiet = false;
  keepScrollback = false;
  batch = false;
  version = false;
  private readonly words: Bytes[];
  private next = 0;

  /** `words` are the program's name and its arguments. */
  constructor(words: Bytes[]) {
    this.words = words;
    this.readName(this.take());
    while (this.next < words.length && !this.version) this.readWord(this.take());
    if (this.version) return;
    if (this.batch && this.operands.length > 0) giveUp("-S with a command");
    if (!this.batch && this.operands.length === 0) giveUp("the help");
  }

  private take(): Bytes {
    const word = this.words.at(this.next++);
    if (word === undefined) giveUp("-T with no type");
    return word;
  }

  /** A link of one of these names runs that command. */
  private readName(path: Bytes): void {
    const name = path.slice(path.lastIndexOf("/") + 1);
    if (name === "init" || name === "reset") giveUp(`'${name}'`);
    if (name === "clear") this.operands.push(name);
  }

  private readWord(word: Bytes): void {
    if (word === "-" || !word.startsWith("-")) this.operands.push(word);
    else if (this.operands.length > 0 && isSet("POSIXLY_CORRECT")) giveUp("a late option under POSIXLY_CORRECT");
    else if (word === "--") this.readRest();
    else if (word === "--quiet") this.quiet = true;
    else if (word === "--version") this.version = true;
    else if (word.startsWith("--")) giveUp(`'${quotation(word)}'`);
    else this.readLetters(word.slice(1));
  }

  private readRest(): void {
    this.lenientFrom = this.operands.length;
    while (this.next < this.words.length) this.operands.push(this.take());
  }

  private readLetters(letters: Bytes): void {
    for (let at = 0; at < letters.length && !this.version; at++) {
      const letter = letters.charAt(at);
      if (letter === "q") this.quiet = true;
      else if (letter === "x") this.keepScrollback = true;
      else if (letter === "S") this.batch = true;
      else if (letter === "V") this.version = true;
      else if (letter === "T") {
        this.term = at + 1 < letters.length ? letters.slice(at + 1) : this.take();
        return;
      } else giveUp(`'-${quotation(letter)}'`);
    }
  }
}
