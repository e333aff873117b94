// Finds the end of a control string, such as a title, a link or an image.

/** A string that has not ended after this many bytes is taken to be broken, and what follows is text again. */
export const LONGEST_CONTROL_STRING = 1 << 20;

/** After ESC these open one: OSC, DCS, SOS, PM, APC, and GNU screen's title. */
export const STRING_OPENERS = [..."]PX^_k"].map((letter) => letter.charCodeAt(0));

/** The patterns below need no more of a string's start. */
const HEAD_BYTES = 24;
/** The Linux console's palette commands have no terminator. */
const UNTERMINATED = /^\](R|P[\da-fA-F]{7})$/;
/** How clipboard data starts, and images in iTerm2's and kitty's forms. */
export const SPANNING_STARTS = ["]52;", "]5522;", "]1337;File", "]1337;MultipartFile", "]1337;Copy", "_G"];
const SIXEL_IMAGE = "P[\\d;]*q";
const MAY_SPAN_LINES = new RegExp(`^(${[...SPANNING_STARTS, SIXEL_IMAGE].join("|")})`);

enum Byte {
  Bell = 0x07,
  Newline = 0x0a,
  Return = 0x0d,
  Cancel = 0x18,
  Substitute = 0x1a,
  Terminator = 0x9c,
  /** Starts U+0080 to U+00BF in UTF-8. */
  C1Lead = 0xc2,
}

export enum Place {
  Inside,
  /** The byte is the string's last. */
  End,
  /** The string was cut off, and the byte is text. */
  Outside,
}

/** ESC ends a string too, as the start of `ESC \` or of any other sequence. That is for the caller to see. */
export class ControlString {
  private head: string;
  private length = 0;
  /** How many more bytes belong to a character that is not a C1 control. */
  private awaited = 0;

  constructor(opener: number) {
    this.head = String.fromCharCode(opener);
  }

  place(byte: number): Place {
    if (byte === Byte.Bell || byte === Byte.Cancel || byte === Byte.Substitute) return Place.End;
    if ((byte === Byte.Newline || byte === Byte.Return) && !MAY_SPAN_LINES.test(this.head)) return Place.Outside;
    if (this.isTerminator(byte) || ++this.length >= LONGEST_CONTROL_STRING) return Place.End;
    if (this.length >= HEAD_BYTES) return Place.Inside;
    this.head += String.fromCharCode(byte);
    return (this.length === 1 || this.length === 8) && UNTERMINATED.test(this.head) ? Place.End : Place.Inside;
  }

  /** 9C ends a string by itself and as U+009C, but not as a part of `✓` or `Ü`. */
  private isTerminator(byte: number): boolean {
    if (byte === Byte.Terminator && this.awaited === 0) return true;
    if (byte > Byte.C1Lead) this.awaited = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
    else this.awaited = byte >> 6 === 2 ? Math.max(this.awaited - 1, 0) : 0;
    return false;
  }
}
