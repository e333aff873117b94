import { BUN_MACHINE } from "../store/bun-machine";
import { Store, type TerminalType } from "../store/store";
import type { Bytes } from "../terminfo/bytes";
import { isTruecolorSetting } from "../terminfo/colour";
import { Entry } from "../terminfo/entry";
import { TputError } from "../terminfo/error";
import { Evaluator } from "../terminfo/evaluate";
import { variable } from "../tty/environment";
import { Output, writeError } from "../tty/output";
import { type DelayRule, Padder } from "../tty/padding";
import { measure } from "../tty/size";
import type { Dimension, Measure } from "../tty/size-rules";
import type { Settings } from "./options";
import type { Words } from "./words";

const NEWLINE = 0x0a;

/** Runs one command. The cursor is past its name; the handler takes its parameters and gives a status. */
export interface Handler {
  (words: Words): number | Promise<number>;
  /** The same number always gives the same bytes, and has no other effect. */
  readonly repeatable?: boolean;
}

/** What the commands of one run share. */
export class Session {
  readonly settings: Settings;
  readonly store = new Store(BUN_MACHINE);
  readonly out = new Output();
  readonly evaluator = new Evaluator();
  /** Goes up whenever the window may have changed, as during a read of `-S`. */
  windowChanges = 0;
  private found: TerminalType | TputError | undefined;
  private madePadder: Padder | undefined;

  constructor(settings: Settings) {
    this.settings = settings;
  }

  /** The terminal type, or the reason why it is unknown. */
  get terminal(): TerminalType | TputError {
    this.found ??= this.store.tryOpen(this.settings.term);
    return this.found;
  }

  /** The type that was asked for, whether or not it exists; empty if none was. */
  get termName(): Bytes {
    return this.store.nameOf(this.settings.term);
  }

  /** An unknown terminal has no capabilities. */
  get entryIfAny(): Entry {
    const { terminal } = this;
    return terminal instanceof TputError ? Entry.empty() : terminal.entry;
  }

  /** Throws if the terminal is unknown, except under `--quiet`. */
  get entry(): Entry {
    this.requireTerminal();
    return this.entryIfAny;
  }

  /** `-T` names some other terminal, which the variables about this one do not describe. */
  get usesEnvironment(): boolean {
    return this.settings.term === undefined;
  }

  get claimsTruecolor(): boolean {
    return this.usesEnvironment && isTruecolorSetting(variable("COLORTERM"));
  }

  get padder(): Padder {
    this.madePadder ??= new Padder(this.entry, this.out);
    return this.madePadder;
  }

  requireTerminal(): void {
    if (this.terminal instanceof TputError && !this.settings.quiet) throw this.terminal;
  }

  measure(dimension: Dimension): Measure {
    return measure(dimension, this.entry, this.usesEnvironment);
  }

  write(bytes: Bytes, rule: DelayRule): void {
    if (bytes.includes("$<")) this.padder.write(bytes, rule);
    else this.out.append(bytes);
  }

  /** Ends an answer, unless it is the last and is going into a variable. */
  endLine(words: Words): void {
    if (!this.settings.forVariable || !words.done) this.out.appendByte(NEWLINE);
  }

  warn(message: string): void {
    this.out.flush();
    writeError(`tput: ${message}\n`);
  }
}
