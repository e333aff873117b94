// Random calls of the native front, on random entries, held against the engine.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { COMMANDS } from "../../src/commands/registry";
import { builtinNames } from "../../src/store/builtin";
import { allColourNames } from "../../src/terminfo/css-colours";
import { standardCapabilities } from "../../src/terminfo/names";
import * as any from "./arbitraries.js";
import { encode, entryBytes, INSTALLED } from "./entries.js";
import { engineResultsOf, resultsIn, transcript } from "./oracle.js";
import { folder, run, seeded } from "./run.js";
import { command, inDash, quote } from "./shells.js";
import { HANDED_OVER } from "./trees.js";

export const CALLS_TO_A_ROUND = 2000;
const ENTRIES_OF_A_KIND = 30;
const INPUTS = 60;

const list = (text) => text.split(/\s+/);
const INSTALLED_NAMES = [...INSTALLED.keys()];
const USUAL_TERMINALS = list("xterm-256color xterm-direct xterm-88color xterm-16color linux tmux vt100 foot-direct");
const ABSENT_TERMINALS = [
  ...builtinNames(),
  ...list("xterm-termite tmux-256color-italic xterm-24bit a-256color screen.xterm-new nope ../terminfo/x/xterm . .."),
  "",
];
const COLOURS = [...allColourNames(), "default", "Bright-Red", "ORANGE"];
const STRING_NAMES = list("X0 X1 X2 X3 setaf setab cup sgr pfx clear E3 op setrgbf Cs");
const USUAL_STRINGS = list("setaf setab cup sgr csr initc rep hpa ech cuf u6 tsl");
const OTHER_NAMES = [
  ...list("cols lines co li colors cl AF smxx Smulx bold longname XT bolt rows italic BOLD setaf1 bold,el"),
  ...COMMANDS.map(({ name }) => name),
];
const ALL_NAMES = standardCapabilities().flatMap(({ name, termcap, longName }) => [name, termcap, longName]);
const ODD_WORDS = [
  ...list("010 08 0x1F 0X 00 +9 1e3 1.5 4294967297 99999999999999999999 0x8000000000000001 - # #12 #12345g orange"),
  ...list("o 0,0 sgr0 bold reset \x1b[1m"),
  ...["", " 2", "2 ", "a b", "\xff", "caf\xc3\xa9", "$<5/>", "--scriptc-fork=1", "constructor"],
];
const WHOLE_ENTRY = `b64:${btoa(entryBytes("vt100"))}`;
const OPTIONS = list("-q -q -x -qx -- -- -Tvt100 -xTxterm -T -v -1 --quiet -Tnope -Twezterm -V --version");

/** A name that is also a command's must not hide that command. */
const randomEntry = fc.record(
  {
    ...Object.fromEntries(STRING_NAMES.map((name) => [name, any.parameterString])),
    ...Object.fromEntries(COMMANDS.map(({ name }) => [name, any.bytes(3)])),
    colors: fc.constantFrom(0, 2, 8, 16, 88, 256, 1 << 24),
    cols: fc.nat(200),
    RGB: fc.constant(true),
    gn: fc.constant(true),
  },
  { requiredKeys: STRING_NAMES.slice(0, 7) },
);

/** The files of a database, whose entries are m0, m1... */
async function randomDatabase(seed) {
  const sample = (arbitrary) => fc.sample(arbitrary, { seed, numRuns: ENTRIES_OF_A_KIND });
  const damaged = fc.oneof(...USUAL_TERMINALS.slice(0, 2).map((name) => any.damaged(entryBytes(name))));
  const entries = [...(await sample(randomEntry)).map((entry) => encode(entry)), ...(await sample(damaged))];
  return Object.fromEntries(entries.map((bytes, index) => [`${index % 5 ? "m" : "6d"}/m${index}`, bytes]));
}

/** Makes the parts of calls, from one stream of random numbers. */
function maker(random, numbers) {
  const oneIn = (count) => random(count) === 0;
  const some = (most, make) => Array.from({ length: random(most + 1) }, make).flat();
  const hex = () => `#${Array.from({ length: oneIn(2) ? 3 : 6 }, () => random.pick("0123456789abcdefF")).join("")}`;
  const parameter = () => (oneIn(15) ? random.pick(ODD_WORDS) : String(random.pick(numbers) >>> 0));

  function operands(strings) {
    if (oneIn(5)) return [random.pick(["setaf", "setab"]), oneIn(2) ? hex() : random.pick(COLOURS)];
    if (oneIn(3)) return [random.pick(oneIn(2) ? OTHER_NAMES : ALL_NAMES)];
    return [random.pick(strings), ...some(4, parameter)];
  }

  function input() {
    const line = () => (oneIn(8) ? random.pick(["", "# note", " \t"]) : operands(USUAL_STRINGS).join(" "));
    const text = some(5, () => line() + random.pick(["\n", "\n", "\n", "\r\n", "\r", " "])).join("");
    return oneIn(10) ? `\xef\xbb\xbf${text}` : text;
  }

  function variables(isMadeUp, database) {
    const real = random.pick([USUAL_TERMINALS, INSTALLED_NAMES, ABSENT_TERMINALS]);
    const all = {
      TERM: isMadeUp ? `m${random(2 * ENTRIES_OF_A_KIND)}` : random.pick(real),
      [random.pick(["TERMINFO", "TERMINFO_DIRS"])]:
        random.pick(["", "", ":", "/none:", "/dev/null::", "hex:00:", `${WHOLE_ENTRY}:`]) + database,
      [random.pick(["LINES", "COLUMNS"])]: random.pick(list("7 0x10 010 0 -3 x 2147483648 +5")),
      [random.pick(["COLORTERM", "COLORTERM", "POSIXLY_CORRECT"])]: random.pick(["truecolor", "24bit", "yes", ""]),
      TPUT_BUILTIN: oneIn(10) ? "0" : "1",
    };
    return Object.fromEntries(Object.entries(all).filter(() => !oneIn(20)));
  }

  function call(database) {
    const [isMadeUp, isBatch] = [oneIn(2), oneIn(8)];
    const strings = isMadeUp ? STRING_NAMES : USUAL_STRINGS;
    const args = isBatch ? ["-S"] : [...operands(strings), ...some(1, () => operands(strings))];
    for (const option of some(1, () => random.pick(OPTIONS)))
      args.splice(oneIn(3) ? random(args.length + 1) : 0, 0, option);
    return { args, env: variables(isMadeUp, database), stdin: `${database}/input-${random(INPUTS)}` };
  }

  return { input, call };
}

/** `front` hands nothing over. Gives how many of the calls it answered itself. */
export async function compareWithEngine(front, seed) {
  const make = maker(seeded(seed), await fc.sample(any.number, { seed, numRuns: 200 }));
  const inputs = Array.from({ length: INPUTS }, (_, index) => [`input-${index}`, make.input()]);
  const database = folder({ ...(await randomDatabase(seed)), ...Object.fromEntries(inputs) });
  const calls = Array.from({ length: CALLS_TO_A_ROUND }, () => make.call(database));
  const asShell = ({ args, env, stdin }) =>
    `${Object.entries(env)
      .map(([name, value]) => `${name}=${quote(value)} `)
      .join("")}${front} ${command(args)} <${stdin} || code=$?`;
  const env = { TERM: undefined };
  const results = resultsIn(inDash(transcript(calls, asShell), { env }), calls);
  const answered = results.filter(({ status, out, err }) => status !== HANDED_OVER || out !== "" || err !== "");
  const wanted = engineResultsOf(
    answered.map(({ call }) => call),
    env,
  );
  for (const [index, result] of answered.entries()) assert.deepEqual(result, wanted[index]);
  // A long run would fill the disk. After a failure, the entries stay until the process ends.
  run(["rm", "-r", database]);
  return answered.length;
}
