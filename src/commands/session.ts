import { Store, type Terminal } from "../store/store";
import type { Bytes } from "../terminfo/bytes";
import { Entry } from "../terminfo/entry";
import { TputError } from "../terminfo/error";
import { Evaluator } from "../terminfo/evaluate";
import { Output, writeError } from "../tty/output";
import type { DelayRule, Padder } from "../tty/padding";
import type { Dimension, Measure } from "../tty/size";
import { variable } from "../tty/system";
import type { Words } from "./words";

/** What the options chose. Each key is an option's `setting`. */
export interface Settings {
  term?: Bytes;
  keepScrollback?: boolean;
  verbose?: boolean;
  quiet?: boolean;
  batch?: boolean;
  soft?: boolean;
  json?: boolean;
  forVariable?: boolean;
}

/** Runs one command. The cursor is past its name; the handler takes its parameters and returns a status. */
export type Handler = (words: Words) => number;

/** What the commands of one run share. */
export class Session {
  readonly settings: Settings;
  readonly store = new Store();
  readonly out = new Output();
  readonly evaluator = new Evaluator();
  /** Counts the reads of `-S`, which may each have waited while the window changed. */
  reads = 0;
  private opened: Terminal | undefined;
  private madePadder: Padder | undefined;

  constructor(settings: Settings) {
    this.settings = settings;
  }

  /** Throws if the terminal is unknown, except under `--quiet`, where it is one with no capabilities. */
  open(): Terminal {
    if (this.opened) return this.opened;
    const found = this.store.tryOpen(this.settings.term);
    if (found instanceof TputError && !this.settings.quiet) throw found;
    this.opened = found instanceof TputError ? { name: "", entry: Entry.empty(), builtin: undefined } : found;
    return this.opened;
  }

  /** The type that was asked for, whether or not it exists; empty if none was. */
  get termName(): Bytes {
    return this.settings.term ?? variable("TERM") ?? "";
  }

  get entry(): Entry {
    return this.open().entry;
  }

  /** `-T` names some other terminal, which the variables about this one do not describe. */
  get usesEnvironment(): boolean {
    return this.settings.term === undefined;
  }

  measure(dimension: Dimension): Measure {
    return (require("../tty/size") as typeof import("../tty/size")).measure(
      dimension,
      this.entry,
      this.usesEnvironment,
    );
  }

  get padder(): Padder {
    this.madePadder ??= new (require("../tty/padding") as typeof import("../tty/padding")).Padder(this.entry, this.out);
    return this.madePadder;
  }

  write(bytes: Bytes, rule: DelayRule): void {
    if (bytes.includes("$<")) this.padder.write(bytes, rule);
    else this.out.append(bytes);
  }

  warn(message: string): void {
    this.out.flush();
    writeError(`tput: ${message}\n`);
  }
}
