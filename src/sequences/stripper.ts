// Takes escape sequences out of a stream of bytes. `Bun.stripANSI` takes whole text, and leaves ^O.

/** A control string that has not ended after this many bytes is taken to be broken, and what follows is text again. */
export const LONGEST_CONTROL_STRING = 1 << 20;

enum Byte {
  Bell = 0x07,
  ShiftOut = 0x0e,
  ShiftIn = 0x0f,
  Cancel = 0x18,
  Substitute = 0x1a,
  Escape = 0x1b,
  Space = 0x20,
  Zero = 0x30,
  At = 0x40,
  OpenBracket = 0x5b,
  Tilde = 0x7e,
}

/** After ESC these open a control string: OSC, DCS, SOS, PM, APC, and GNU screen's title. */
const STRING_OPENERS = [..."]PX^_k"].map((letter) => letter.charCodeAt(0));

enum State {
  Text,
  AfterEscape,
  /** In a sequence such as `ESC ( B`. */
  Intermediate,
  /** After `ESC [`. */
  ControlSequence,
  ControlString,
}

/** 8-bit controls stay, since in UTF-8 the same bytes are parts of characters. */
export class Stripper {
  private state = State.Text;
  private stringBytes = 0;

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
      else if (state === State.ControlString) state = this.inString(byte);
      else if (state !== State.Text && byte >= Byte.Space && byte <= Byte.Tilde) state = this.inEscape(state, byte);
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
    this.stringBytes = 0;
    return STRING_OPENERS.includes(byte) ? State.ControlString : State.Text;
  }

  /** ESC ends a string too, as the start of `ESC \` or of any other sequence. */
  private inString(byte: number): State {
    const ends = byte === Byte.Bell || byte === Byte.Cancel || byte === Byte.Substitute;
    return ends || ++this.stringBytes >= LONGEST_CONTROL_STRING ? State.Text : State.ControlString;
  }
}
