// Standard input as bytes, with UTF-16 turned into UTF-8.
import { Refusal, Status } from "../session/status";
import { CHUNK_BYTES } from "../terminfo/bytes";
import { readInput } from "../tty/system";
import type { Source } from "./lines";

function fromUtf16(source: Source, encoding: "utf-16le" | "utf-16be", first: Uint8Array): Source {
  const decoder = new TextDecoder(encoding as "utf-16");
  const encoder = new TextEncoder();
  const raw = new Uint8Array(CHUNK_BYTES);
  let text = decoder.decode(first, { stream: true });
  let ended = false;
  return (into) => {
    while (text === "" && !ended) {
      const count = source(raw);
      ended = count === 0;
      text = decoder.decode(raw.subarray(0, count), { stream: !ended });
    }
    const { read, written } = encoder.encodeInto(text, into);
    text = text.slice(read);
    return written;
  };
}

/** Chooses the encoding by the byte-order mark, if the input starts with one. */
export function decoded(source: Source): Source {
  let chosen: Source | undefined;
  return (into) => {
    if (chosen) return chosen(into);
    chosen = source;
    let count = source(into);
    if (count === 1 && (into[0] as number) >= 0xfe) count += source(into.subarray(1));
    const mark = Buffer.from(into.subarray(0, Math.min(count, 4))).toString("hex");
    if (mark === "fffe0000" || mark === "0000feff") throw new Refusal(Status.Usage, "UTF-32 input", "save it as UTF-8");
    if (!mark.startsWith("fffe") && !mark.startsWith("feff")) return count;
    chosen = fromUtf16(source, mark.startsWith("fffe") ? "utf-16le" : "utf-16be", into.subarray(0, count));
    return chosen(into);
  };
}

export function standardInput(beforeRead: () => void): Source {
  return decoded((into) => {
    beforeRead();
    return readInput(into);
  });
}
