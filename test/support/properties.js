// Each property takes a seed and a number of cases. The tests run a few; fuzz.js runs a great many.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import * as fc from "fast-check";
import { parseCommandLine } from "../../src/cli/getopt";
import { checkCombination } from "../../src/cli/usage";
import { decoded } from "../../src/commands/batch-input";
import { LineReader } from "../../src/commands/batch-lines";
import { Refusal } from "../../src/commands/status";
import { APPENDING, compile } from "../../src/shell/compile";
import { answer } from "../../src/shortcut/answer";
import { expand } from "../../src/shortcut/expand";
import { toArray } from "../../src/terminfo/bytes";
import { removeDelays } from "../../src/terminfo/delays";
import { Entry } from "../../src/terminfo/entry";
import { TputError } from "../../src/terminfo/error";
import { Evaluator } from "../../src/terminfo/evaluate";
import { parse, parseCapability } from "../../src/terminfo/program";
import * as any from "./arbitraries.js";
import { encode, entryBytes, holding } from "./entries.js";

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

/** What the general code writes for a standard capability. */
export function generalAnswer(entry, name, parameters) {
  const capability = entry.find(name);
  if (capability.type === "number") return `${capability.value ?? -1}\n`;
  if (capability.value === undefined || parameters.length === 0) return capability.value;
  return new Evaluator().expand(parseCapability(capability), parameters);
}

export function withEnvironment(changes, action) {
  const before = Object.keys(changes).map((name) => [name, process.env[name]]);
  Object.assign(process.env, changes);
  try {
    return action();
  } finally {
    for (const [name, value] of before) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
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
const SCRATCH_ENTRY = holding("");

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
    assert((compile(parse(source), APPENDING)?.code.length ?? 0) < 1 << 20);
  }),

  "the shortcut expands as the evaluator does, or gives up": property(
    [any.parameterString, fc.array(fc.nat(300), { minLength: 1, maxLength: 3 })],
    (source, given) => {
      const quick = expand(toArray(`${source}\0`), 0, given);
      const program = parseCapability({ type: "string", name: "cup", extended: false, value: source });
      if (quick !== undefined) assert.equal(quick, new Evaluator().expand(program, given));
    },
  ),

  "the shortcut reads a damaged entry as the decoder does, or gives up": property(
    [damagedEntry, fc.constantFrom(["setaf", 9], ["cup", 1, 2], ["bold"], ["colors"], ["sgr0"])],
    (bytes, [name, ...given]) => {
      writeFileSync(`${SCRATCH_ENTRY.TERMINFO}/m/mine`, bytes, "latin1");
      const quick = withEnvironment(SCRATCH_ENTRY, () => answer([name, ...given.map(String)]));
      if (quick !== undefined) assert.equal(quick, generalAnswer(new Entry(bytes), name, given));
    },
  ),

  "any command line is parsed, or refused in plain text with status 2": property([any.commandLine], (args) => {
    try {
      const line = parseCommandLine(args, false);
      checkCombination(line);
      assert(line.operands.every((operand) => args.some((arg) => arg.endsWith(operand))));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      assert.equal(error.status, 2);
      assert.doesNotMatch(error.message, /\p{Cc}/u);
    }
  }),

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
