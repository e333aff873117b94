// Random parameter strings, run by two implementations that must agree.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { removeDelays } from "../../src/terminfo/delays";
import { Evaluator } from "../../src/terminfo/evaluate";
import { parse } from "../../src/terminfo/program";
import * as any from "./arbitraries.js";
import { asLines } from "./calls.js";
import { encode, holding } from "./entries.js";
import { ncurses, runAsync, seeded, tput } from "./run.js";
import { command, SHELLS, savedAlone, scriptCommand } from "./shells.js";

const SEPARATOR = "\x1e\x1dend\x1e";
/** Few enough that the entry stays under the size limit. */
export const STRINGS_TO_AN_ENTRY = 60;

/** Extended capabilities X0, X1... hold the strings. */
function entryWith(sources) {
  return holding(
    encode({ ...Object.fromEntries(sources.map((source, index) => [`X${index}`, source])), Xend: SEPARATOR }),
  );
}

async function casesFor(sources, seed, perString) {
  const numbers = await fc.sample(any.number, { seed, numRuns: 500 });
  const random = seeded(seed);
  return sources.flatMap((source, index) =>
    Array.from({ length: perString }, () => {
      const text = ["ab", "a'b$(c)", "caf\xc3\xa9", "12"][random(4)];
      const given = [...parse(source).kinds].map((kind) => (kind === "t" ? text : random.pick(numbers)));
      return { source, name: `X${index}`, given: given.length > 0 ? given : [0] };
    }),
  );
}

export const randomStrings = async (seed) =>
  (await fc.sample(any.parameterString, { seed, numRuns: STRINGS_TO_AN_ENTRY })).filter(({ length }) => length < 450);

/** Leaves out what ncurses 6.4 gets wrong, or takes as a mistake in the call. */
function ncursesCanJudge(source) {
  const printsDelay = source.includes("$<");
  // A text pop from an empty stack runs off its end there, and garbles what is pushed next.
  const mayUnderflow = /(?<!%p\d)%[-:#. \d]*[sl]|%[pPg{'].?%p/.test(source);
  // It counts a push that is misspelt, and so pushes nothing, towards a termcap-style string's parameters.
  const miscounts = /%[-:#. \d]*(p0|g[^a-zA-Z])/.test(source);
  return parse(source).kinds !== "" && !printsDelay && !mayUnderflow && !miscounts;
}

export async function compareWithNcurses(seed) {
  const sources = (await randomStrings(seed)).filter(ncursesCanJudge);
  // ncurses dies of dividing the lowest number by -1.
  const cases = (await casesFor(sources, seed, 3)).filter(({ given }) => !given.includes(-2147483648));
  const options = {
    env: entryWith(sources),
    input: asLines(cases.flatMap(({ name, given }) => [[name, ...given], ["Xend"]])),
  };
  const [ours, theirs] = [tput("-S", options), ncurses("-S", options)];
  assert.equal(ours.status, 0, ours.err);
  const [got, wanted] = [ours, theirs].map(({ out }) => out.split(SEPARATOR));
  const compared = cases.slice(0, wanted.length - 1);
  for (const [index, each] of compared.entries())
    assert.deepEqual({ ...each, out: got[index] }, { ...each, out: wanted[index] });
  return compared.length;
}

/** Returns how many calls the shells answered themselves, and how many they left to the executable. */
export async function compareWithShells(sources, seed, perString) {
  const env = { ...entryWith(sources), PATH: "/nonexistent" };
  const cases = await casesFor(sources, seed, perString);
  // Hex, because a word that starts with a minus is an option.
  const word = (value) =>
    typeof value === "string" ? value : value < 0 ? `0x${(value >>> 0).toString(16)}` : String(value);
  const lines = cases.map(
    ({ name, given }) => `tput_run ${command([name, ...given.map(word)])} || printf left; tput_run Xend`,
  );
  const counts = { answered: 0, left: 0 };
  const check = async (shell) => {
    const script = `set -eu\n. ${savedAlone(shell.dialect, env)}\n${lines.join("\n")}\n`;
    const { out, err } = await runAsync(scriptCommand(shell, script), { env });
    assert.match(err, /^(tput: cannot find .*\n)?$/, `${shell.name}: ${err}`);
    const got = out.split(SEPARATOR);
    for (const [index, each] of cases.entries()) {
      const wanted = removeDelays(new Evaluator().expand(parse(each.source), each.given));
      counts[got[index] === "left" ? "left" : "answered"]++;
      if (got[index] !== "left")
        assert.deepEqual({ ...each, shell: shell.name, out: got[index] }, { ...each, shell: shell.name, out: wanted });
    }
  };
  await Promise.all(SHELLS.map(check));
  return counts;
}
