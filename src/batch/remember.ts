import type { Handler } from "../session/session";
import { Status } from "../session/status";
import type { Words } from "../session/words";
import type { ByteBuffer } from "../terminfo/bytes";

/** Enough for every colour's number. With the limit on length, it bounds the memory. */
const REMEMBERED_NUMBERS = 256;
const LONGEST_REMEMBERED = 32;

/** A slot for a line that ends with no parameter or one small number, else -1. */
function slotOf(words: Words): number {
  if (words.done) return 0;
  const number = words.next === words.count - 1 ? (words.number() ?? -1) : -1;
  return number >= 0 && number < REMEMBERED_NUMBERS ? number + 1 : -1;
}

/** Copies what `handler`, which is repeatable, wrote the last time for the same number. */
export function remembering(handler: Handler, out: ByteBuffer): Handler {
  const outputs = new Array<Uint8Array | undefined>(REMEMBERED_NUMBERS + 1).fill(undefined);
  return (words) => {
    const slot = slotOf(words);
    if (slot < 0) return handler(words);
    const known = outputs[slot];
    if (known !== undefined) {
      out.appendArray(known);
      words.next = words.count;
      return Status.Ok;
    }
    const start = out.length;
    const status = handler(words);
    if (out.length - start <= LONGEST_REMEMBERED) outputs[slot] = out.array.slice(start, out.length);
    return status;
  };
}
