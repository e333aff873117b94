// Each property takes a seed and a number of cases. The tests run a few; fuzz.js runs a great many.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { decoded } from "../../src/batch/input";
import { LineReader } from "../../src/batch/lines";
import { parseCommandLine } from "../../src/cli/getopt";
import { checkCombination } from "../../src/cli/usage";
import { fitted } from "../../src/sequences/fit";
import { Keyboard } from "../../src/sequences/keys";
import { colourIn, emulatorIn, endsWithCursorReport, positionIn, typedAmong } from "../../src/sequences/replies";
import { Stripper } from "../../src/sequences/stripper";
import { withoutControls } from "../../src/sequences/text";
import { textWidth } from "../../src/sequences/width";
import { OPTIONS } from "../../src/session/options";
import { Refusal } from "../../src/session/status";
import { compile } from "../../src/shell/compile/string-compiler";
import { toArray } from "../../src/terminfo/bytes";
import { removeDelays } from "../../src/terminfo/delays";
import { Entry } from "../../src/terminfo/entry";
import { TputError } from "../../src/terminfo/error";
import { Evaluator } from "../../src/terminfo/evaluate";
import { parse } from "../../src/terminfo/program";
import * as any from "./arbitraries.js";
import { encode, entryBytes } from "./entries.js";

const property = (arbitraries, check) => (seed, numRuns) =>
  fc.assert(fc.property(...arbitraries, check), { seed, numRuns });
const numbers = fc.array(any.number, { maxLength: 9 });
const damagedEntry = fc.oneof(any.damaged(entryBytes("xterm-256color")), any.damaged(entryBytes("tmux")));

function decodeOrRefuse(bytes) {
  try {
    return new Entry(bytes);
  } catch (error) {
    if (error instanceof TputError && error.code === "DAMAGED_ENTRY") return undefined;
    throw error;
  }
}

function linesOf(input, chunkSizes) {
  let [at, reads] = [0, 0];
  const source = (into) => {
    const chunk = toArray(input.slice(at, at + Math.min(into.length, chunkSizes[reads++ % chunkSizes.length])));
    into.set(chunk);
    at += chunk.length;
    return chunk.length;
  };
  const reader = new LineReader(decoded(source));
  const lines = [];
  while (reader.next()) {
    const line = [];
    for (; !reader.words.done; reader.words.next++) line.push(reader.words.text());
    lines.push(line);
  }
  return lines;
}

function expectedLines(input) {
  const lines = input.split("\n");
  if (lines.at(-1) === "") lines.pop();
  const uncommented = (line) => line.replace(/^\xef\xbb\xbf/, "").replace(/(^|\r)[ \t\v\f]*#[^\r]*/g, " ");
  return lines.map((line) =>
    uncommented(line)
      .split(/[ \t-\r]+/)
      .filter(Boolean),
  );
}

const chunkSizes = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: 4 });

function stripped(input, sizes) {
  const stripper = new Stripper();
  let text = "";
  for (let at = 0, turn = 0; at < input.length; ) {
    const chunk = toArray(input.slice(at, at + sizes[turn++ % sizes.length]));
    at += chunk.length;
    text += String.fromCharCode(...chunk.subarray(0, stripper.strip(chunk, chunk.length)));
  }
  return text;
}

const KEYBOARDS = ["xterm-256color", "linux", "vt52", "wy60"].map((name) => new Keyboard(new Entry(entryBytes(name))));

/** The first key's name, and the number of bytes that it took. */
function firstKey(keyboard, input) {
  for (let length = 1; length <= input.length; length++) {
    const name = keyboard.name(input.slice(0, length));
    if (name !== undefined) return { name, length };
  }
  return { name: keyboard.finalName(input), length: input.length };
}

const STYLE_OR_LINK = "\x1b\\(B|\x1b\\[[\\d;:]*m\x0f?|\x1b\\]8;.*?(\x07|\x1b\\\\|\xc2\x9c)";
const hasControl = (bytes) => /\p{Cc}/u.test(Buffer.from(bytes, "latin1").toString());

export const PROPERTIES = {
  "the decoder gives back what was encoded": property(
    [
      fc.dictionary(
        fc.constantFrom("Xa", "Xb", "X c", "toString", "constructor"),
        fc.oneof(fc.constant(true), fc.nat(32767), any.bytes(9)),
      ),
      fc.record(
        { am: fc.constant(true), colors: fc.nat(32767), cup: any.bytes(9), box1: any.bytes(3) },
        { requiredKeys: [] },
      ),
      fc.constantFrom(2, 4),
    ],
    (extended, standard, numberBytes) => {
      const all = { ...extended, ...standard };
      const present = new Entry(encode(all, numberBytes)).capabilities().filter(({ value }) => value !== undefined);
      assert.deepEqual(Object.fromEntries(present.map(({ name, value }) => [name, value])), all);
    },
  ),

  "a flag is true only if it is stored as 1, and not if it is cancelled": property(
    [fc.oneof(fc.constantFrom(0, 1, 0xfe, 0xff), fc.nat(255))],
    (byte) => {
      const stored = encode({ bw: true }).replace("entry\0\x01", () => `entry\0${String.fromCharCode(byte)}`);
      assert.equal(new Entry(stored).has("bw"), byte === 1);
    },
  ),

  "a damaged entry is refused, or reads as bytes from within it": property([damagedEntry], (bytes) => {
    for (const { value } of decodeOrRefuse(bytes)?.capabilities() ?? []) {
      assert(typeof value === "string" ? !value.includes("\0") && value.length < bytes.length : !(value < 0));
    }
  }),

  "any string expands to bytes with no NUL, and the same ones twice": property(
    [any.parameterString, numbers],
    (source, given) => {
      const [first, second] = [0, 1].map(() => new Evaluator().expand(parse(source), given));
      assert.equal(first, second);
      assert(!first.includes("\0") && first.length <= 10_020 * source.length);
      assert(removeDelays(first).length <= first.length);
    },
  ),

  "any string compiles to shell code of bounded size": property([any.parameterString], (source) => {
    assert((compile(parse(source), { number: (index) => `$${index + 1}`, kept: new Set() })?.length ?? 0) < 1 << 20);
  }),

  "any command line is parsed, or refused in plain text with status 2": property([any.commandLine], (args) => {
    try {
      const line = parseCommandLine(args, OPTIONS, false);
      checkCombination(line);
      assert(line.operands.every((operand) => args.some((arg) => arg.endsWith(operand))));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      assert.equal(error.status, 2);
      assert.doesNotMatch(error.message, /\p{Cc}/u);
    }
  }),

  "strip leaves just the text, wherever the chunks end": property([any.styledText, chunkSizes], (parts, sizes) => {
    assert.equal(stripped(parts.flat().join(""), sizes), parts.map(([text]) => text).join(""));
  }),

  "strip gives the same for any bytes however they arrive, and leaves no escape": property(
    [any.terminalNoise, chunkSizes],
    (input, sizes) => {
      assert.equal(stripped(input, sizes), stripped(input, [input.length]));
      assert(!stripped(input, sizes).includes("\x1b"));
    },
  ),

  "the textwidth of any fit is its width, and no control is left but styles and links": property(
    [any.textToFit, fc.nat(30), fc.constantFrom(0, 0.5, 1), fc.boolean()],
    (text, width, leftShare, isUtf8) => {
      const result = fitted(text, { width, leftShare, isUtf8 });
      assert.equal(textWidth(result), width);
      assert(!hasControl(result.replace(new RegExp(STYLE_OR_LINK, "g"), "")));
    },
  ),

  "any bytes name a key, with no control character, before they grow long": property(
    [fc.constantFrom(...KEYBOARDS), any.terminalNoise.filter(Boolean)],
    (keyboard, input) => {
      const { name, length } = firstKey(keyboard, input);
      assert(name !== "" && !hasControl(name) && length <= 36);
    },
  ),

  "a key ends with its own last byte, whatever follows": property(
    [fc.constantFrom(...Object.entries(any.ANSI_KEYS)), any.terminalNoise],
    ([sequence, name], after) =>
      assert.deepEqual(firstKey(KEYBOARDS[0], sequence + after), { name, length: sequence.length }),
  ),

  "a colour reads the same in any form, among typed text": property(
    [
      fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255)),
      fc.integer({ min: 2, max: 4 }),
      fc.constantFrom("\x07", "\x1b\\"),
      any.typed,
      any.typed,
    ],
    (rgb, digits, end, before, after) => {
      const channels = rgb.map((value) => value.toString(16).padStart(2, "0").repeat(2).slice(0, digits));
      for (const form of [`rgb:${channels.join("/")}`, `rgba:${channels.join("/")}/ff`, `#${channels.join("")}`]) {
        const input = `${before}\x1b]11;${form}${end}${after}\x1b[3;4R`;
        assert.deepEqual([colourIn(input, "background"), colourIn(input, "foreground")], [rgb, undefined]);
        assert.deepEqual([typedAmong(input), endsWithCursorReport(input)], [before + after, true]);
      }
    },
  ),

  "whatever a terminal replies, only the expected forms come out": property([any.terminalNoise], (noise) => {
    assert.match(emulatorIn(`\x1bP>|${noise}\x1b\\`) ?? "x", /^[\w .+-]+$/);
    assert((colourIn(`\x1b]11;rgb:${noise}\x07`, "background") ?? []).every((value) => value >= 0 && value < 256));
    assert(Object.values(positionIn(noise) ?? {}).every((value) => Number.isInteger(value) && value > 0));
  }),

  "a title keeps its text, and no control character": property(
    [fc.string({ unit: "binary" }), any.terminalNoise],
    (text, noise) => {
      const bytes = (string) => Buffer.from(string).toString("latin1");
      assert.equal(withoutControls(bytes(text)), bytes(text.replace(/\p{Cc}/gu, "")));
      assert(!hasControl(withoutControls(noise)));
    },
  ),

  "-S input splits the same however it arrives": property([any.batchInput, chunkSizes], (input, sizes) => {
    assert.deepEqual(linesOf(`\n${input}`, sizes), expectedLines(`\n${input}`));
  }),

  "UTF-16 input splits as its UTF-8 does": property(
    [fc.string({ unit: fc.constantFrom("a", " ", "\n", "#", "é", "✓", "😀") }), chunkSizes, fc.boolean()],
    (text, sizes, bigEndian) => {
      const wide = Buffer.from(`\ufeff${text}`, "utf16le");
      const input = (bigEndian ? wide.swap16() : wide).toString("latin1");
      assert.deepEqual(linesOf(input, sizes), expectedLines(Buffer.from(text).toString("latin1")));
    },
  ),
};
