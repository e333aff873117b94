// Arguments and variables as bytes. Bun decodes them as UTF-8 and replaces the bytes that are not, so for those it
// takes a second look at what the process was given.
import { ByteBuffer, type Bytes, CHUNK_BYTES, encodeUtf8 } from "../terminfo/bytes";
import { readSome, system } from "./system";

const REPLACEMENT = "\ufffd";

/** Undefined where there is no /proc. */
function originalWords(file: "cmdline" | "environ"): Bytes[] | undefined {
  const fd = system.open(`/proc/self/${file}`);
  if (fd < 0) return undefined;
  const content = new ByteBuffer();
  const chunk = new Uint8Array(CHUNK_BYTES);
  for (let count = readSome(fd, chunk); count > 0; count = readSome(fd, chunk))
    content.appendArray(chunk.subarray(0, count));
  system.close(fd);
  return content.take(0).split("\0").slice(0, -1);
}

export function commandArguments(): Bytes[] {
  const args = process.argv.slice(2);
  const original = args.join("").includes(REPLACEMENT) ? originalWords("cmdline") : undefined;
  return original?.slice(-args.length) ?? args.map(encodeUtf8);
}

/** The name of the locale that says what a character is. */
export function characterLocale(): Bytes {
  return variable("LC_ALL") ?? variable("LC_CTYPE") ?? variable("LANG") ?? "";
}

/** An empty variable counts as unset. */
export function variable(name: string): Bytes | undefined {
  const value = process.env[name];
  if (!value) return undefined;
  const original = value.includes(REPLACEMENT) ? originalWords("environ") : undefined;
  return original?.find((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1) ?? encodeUtf8(value);
}
