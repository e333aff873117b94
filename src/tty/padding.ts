import type { Bytes } from "../terminfo/bytes";
import { splitDelays } from "../terminfo/delays";
import type { Entry } from "../terminfo/entry";
import { Line } from "./line";
import type { Output } from "./output";

/** Seven data bits, parity and a stop bit, as ncurses counts them. */
const BITS_PER_CHARACTER = 9;

export interface DelayRule {
  /** Honour the delays that are not mandatory too. */
  readonly all: boolean;
  readonly affectedLines: number;
}

/** Writes strings, turning their delays into pad characters or, where the entry has none, into sleep. */
export class Padder {
  /** The line that gives the speed and waits. Unless a command has set it, it is looked for at the first delay. */
  line: Line | undefined;
  private readonly out: Output;
  private readonly padCharacter: Bytes | undefined;

  constructor(entry: Entry, out: Output) {
    this.out = out;
    this.padCharacter = entry.has("npc") ? undefined : (entry.string("pad")?.[0] ?? "\0");
  }

  write(bytes: Bytes, { all, affectedLines }: DelayRule): void {
    for (const piece of splitDelays(bytes, affectedLines)) {
      if (typeof piece === "string") this.out.append(piece);
      else if (all || piece.mandatory) this.delay(piece.milliseconds);
    }
  }

  private delay(milliseconds: number): void {
    this.line ??= Line.onStandardStreams();
    if (this.padCharacter === undefined) {
      this.out.flush();
      if (this.line) this.line.sleep(milliseconds);
      else Bun.sleepSync(milliseconds);
      return;
    }
    const baud = this.line?.baud ?? 0;
    for (let count = Math.floor((milliseconds * baud) / (1000 * BITS_PER_CHARACTER)); count > 0; count--) {
      this.out.append(this.padCharacter);
      this.out.flushIfFull();
    }
  }
}
