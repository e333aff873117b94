// Takes escape sequences out of a stream of bytes. `Bun.stripANSI` takes whole text, and leaves ^O.
import { type Bytes, fromArray, toArray } from "../terminfo/bytes";
import { ControlString, Place, STRING_OPENERS } from "./control-string";

enum Byte {
  ShiftOut = 0x0e,
  ShiftIn = 0x0f,
  Escape = 0x1b,
  Space = 0x20,
  Zero = 0x30,
  At = 0x40,
  OpenBracket = 0x5b,
  Tilde = 0x7e,
}

enum State {
  Text,
  AfterEscape,
  /** In a sequence such as `ESC ( B`. */
  Intermediate,
  /** After `ESC [`. */
  ControlSequence,
  ControlString,
}

/** An 8-bit control starts no sequence, since in UTF-8 the same bytes are parts of characters. */
export class Stripper {
  private state = State.Text;
  private string = new ControlString(0);

  /** Moves the text among the first `count` bytes to the front, and returns its length. */
  strip(bytes: Uint8Array, count: number): number {
    let kept = 0;
    let state = this.state;
    for (let at = 0; at < count; at++) {
      const byte = bytes[at] as number;
      if (state === State.Text && byte > Byte.Escape) bytes[kept++] = byte;
      else if (state === State.ControlSequence && byte >= Byte.Space && byte <= Byte.Tilde) {
        if (byte >= Byte.At) state = State.Text;
      } else if (byte === Byte.Escape) state = State.AfterEscape;
      else if (state === State.ControlString) {
        const place = this.string.place(byte);
        if (place !== Place.Inside) state = State.Text;
        if (place === Place.Outside) bytes[kept++] = byte;
      } else if (state !== State.Text && byte >= Byte.Space && byte <= Byte.Tilde) state = this.inEscape(state, byte);
      else {
        // A byte that cannot be part of the sequence ends it, and is text.
        state = State.Text;
        if (byte !== Byte.ShiftIn && byte !== Byte.ShiftOut) bytes[kept++] = byte;
      }
    }
    this.state = state;
    return kept;
  }

  private inEscape(state: State, byte: number): State {
    if (byte < Byte.Zero) return State.Intermediate;
    if (state === State.Intermediate) return State.Text;
    if (byte === Byte.OpenBracket) return State.ControlSequence;
    if (!STRING_OPENERS.includes(byte)) return State.Text;
    this.string = new ControlString(byte);
    return State.ControlString;
  }
}

/** For text that is already whole. */
export function stripped(text: Bytes): Bytes {
  const bytes = toArray(text);
  return fromArray(bytes, 0, new Stripper().strip(bytes, bytes.length));
}
