// The native front, which scripts/native/build.ts compiles to machine code. It answers an ordinary call by itself, and
// hands any other to the script front before it has written a byte.
import { refusalFor, textOf } from "../messages/refusal";
import { errorStatus, Refusal } from "../session/status";
import { ByteBuffer, type Bytes } from "../terminfo/bytes";
import { TputError } from "../terminfo/error";
import { Errno } from "../tty/platform";
import { CANNOT_WRITE, CLOSED_PIPE_STATUS, isWriteFailure } from "../tty/write-failure";
import { CommandLine } from "./command-line";
import { NeedsEngine } from "./give-up";
import { commandWords, describe, exit, handOver, tryHandOver, writeError, writeOutput } from "./host";
import { run } from "./run";
import { UnknownWord } from "./unknown-word";

/** The engine has its own C library's words for the cause, but cannot take over once a part has been written. */
function failToWrite(errno: number): void {
  tryHandOver();
  if (errno === Errno.EPIPE) exit(CLOSED_PIPE_STATUS);
  writeError(textOf(new Refusal(errorStatus(errno), `${CANNOT_WRITE}: ${describe(errno)}`, undefined)));
  exit(errorStatus(errno));
}

function finish(out: ByteBuffer, status: number, message: Bytes): void {
  const errno = writeOutput(out);
  if (isWriteFailure(errno)) failToWrite(errno);
  writeError(message);
  exit(status);
}

function refuse(out: ByteBuffer, refusal: Refusal): void {
  finish(out, refusal.status, textOf(refusal));
}

async function refuseWord(out: ByteBuffer, error: UnknownWord): Promise<void> {
  refuse(out, await error.refusal());
}

/** The engine adds a hint to most such errors, and before any of them it repairs the modes for `reset`. */
function refuseTerminal(out: ByteBuffer, error: TputError, words: readonly Bytes[]): void {
  if (error.code !== "NO_TERM" || words.includes("reset")) tryHandOver();
  refuse(out, refusalFor(error, undefined));
}

function main(): void {
  const out = new ByteBuffer();
  const words = commandWords();
  try {
    finish(out, run(new CommandLine(words), out), "");
  } catch (error) {
    if (error instanceof UnknownWord) refuseWord(out, error).catch(() => handOver("this call"));
    else if (error instanceof TputError) refuseTerminal(out, error, words);
    else handOver(error instanceof NeedsEngine ? error.message : "this call");
  }
}

main();
