// Reads one key from the terminal, and leaves what was typed after it.
import { ControlString, Place } from "../sequences/control-string";
import { ESC } from "../sequences/controls";
import { UNKNOWN } from "../sequences/key";
import type { Keyboard } from "../sequences/keys";
import type { Bytes } from "../terminfo/bytes";
import type { Conversation } from "../tty/conversation";

/** Escape starts many keys' sequences, so by itself it counts only after a pause. So do the keys that start replies. */
const AFTER_WHOLE_KEY_MS = 50;
/** Once a sequence is under way, a slow line may take this long over the next byte. */
const WITHIN_SEQUENCE_MS = 200;

function byteWithin(conversation: Conversation, milliseconds: number): Promise<Bytes | undefined> {
  return conversation.nextByte(performance.now() + milliseconds);
}

async function skipReply(conversation: Conversation, opener: Bytes, first: Bytes): Promise<void> {
  const reply = new ControlString(opener.charCodeAt(0));
  let byte: Bytes | undefined = first;
  while (byte !== undefined && byte !== ESC && reply.place(byte.charCodeAt(0)) === Place.Inside) {
    byte = await byteWithin(conversation, WITHIN_SEQUENCE_MS);
  }
  // The backslash of the terminator.
  if (byte === ESC) await byteWithin(conversation, WITHIN_SEQUENCE_MS);
}

/** Whether the bytes so far, which are a key by themselves, start a late reply to somebody's query. */
async function skippedReply(conversation: Conversation, keyboard: Keyboard, bytes: Bytes): Promise<boolean> {
  const start = keyboard.replyAfter(bytes);
  const next = start && (await byteWithin(conversation, AFTER_WHOLE_KEY_MS));
  if (!start || next === undefined) return false;
  if (start.test(next)) await skipReply(conversation, bytes.slice(-1), next);
  else await conversation.giveBack(next);
  return start.test(next);
}

/** Undefined at the deadline, or when a signal comes. */
export async function readKey(
  conversation: Conversation,
  keyboard: Keyboard,
  deadline: number,
): Promise<Bytes | undefined> {
  let bytes = await conversation.nextByte(deadline);
  while (bytes !== undefined) {
    const name = keyboard.name(bytes);
    if (name !== undefined) return (await skippedReply(conversation, keyboard, bytes)) ? UNKNOWN.name : name;
    const next = await byteWithin(
      conversation,
      bytes.length === 1 && bytes < " " ? AFTER_WHOLE_KEY_MS : WITHIN_SEQUENCE_MS,
    );
    if (next === undefined) return keyboard.finalName(bytes);
    bytes += next;
  }
  return undefined;
}
