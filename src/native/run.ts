// Runs a command line, as cli/operands.ts and batch/batch.ts do in the engine.
import { LineReader } from "../batch/lines";
import { onLine, Tally } from "../batch/tally";
import { NAME_AND_VERSION } from "../generate/version";
import { Status } from "../session/status";
import { Words } from "../session/words";
import type { ByteBuffer } from "../terminfo/bytes";
import { Call } from "./call";
import type { CommandLine } from "./command-line";
import { giveUp } from "./give-up";
import { peekInput } from "./host";
import { UnknownWord } from "./unknown-word";

/** Runs commands until one fails. Stray words after `--` are passed over. */
function runOperands(call: Call, line: CommandLine): number {
  const words = Words.of(line.operands);
  while (!words.done) {
    const at = words.next;
    const word = words.take();
    const status = call.run(word, words);
    if (status === undefined && (at === 0 || at < line.lenientFrom)) throw new UnknownWord(call.entry, word, undefined);
    if (status !== undefined && status !== Status.Ok) return status;
  }
  return Status.Ok;
}

/** Gives all of standard input at the first call, and then its end. */
function wholeInput(): (into: Uint8Array) => number {
  let isGiven = false;
  return (into) => {
    const count = isGiven ? 0 : peekInput(into);
    isGiven = true;
    if (count < 0) giveUp("-S with input that is long, or still open,");
    // The byte-order marks of UTF-16 and UTF-32 start with one of these bytes.
    if (count > 0 && ((into[0] as number) >= 0xfe || into[0] === 0)) giveUp("-S with input that is not UTF-8");
    return count;
  };
}

function runLine(call: Call, lines: LineReader, tally: Tally): void {
  while (!lines.words.done) {
    const word = lines.words.take();
    const status = call.run(word, lines.words);
    if (status === undefined) throw new UnknownWord(call.entry, word, lines.number);
    tally.note(status, lines.number);
  }
}

function runBatch(call: Call): number {
  call.requireTerminal();
  const lines = new LineReader(wholeInput());
  const tally = new Tally();
  while (lines.next()) {
    try {
      runLine(call, lines, tally);
    } catch (error) {
      if (error instanceof Error) error.message = onLine(error.message, lines.number);
      throw error;
    }
  }
  return tally.status;
}

/** Adds the answer to `out`, and gives its status. */
export function run(line: CommandLine, out: ByteBuffer): number {
  if (line.version) {
    out.append(`${NAME_AND_VERSION}\n`);
    return Status.Ok;
  }
  const call = new Call(line, out);
  return line.batch ? runBatch(call) : runOperands(call, line);
}
