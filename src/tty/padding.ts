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
  /** The line's speed. It is read when first needed, unless it was set. */
  baud: number | undefined;
  /** How it waits, where the entry has no pad character. */
  sleep: (milliseconds: number) => void = (milliseconds) => Bun.sleepSync(milliseconds);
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
    if (this.padCharacter === undefined) {
      this.out.flush();
      this.sleep(milliseconds);
      return;
    }
    this.baud ??= Line.onStandardStreams()?.baud ?? 0;
    for (let count = Math.floor((milliseconds * this.baud) / (1000 * BITS_PER_CHARACTER)); count > 0; count--) {
      this.out.append(this.padCharacter);
      this.out.flushIfFull();
    }
  }
}
