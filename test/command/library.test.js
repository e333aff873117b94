import { expect, test } from "bun:test";
import { mkdirSync, symlinkSync } from "node:fs";
import * as library from "../../src/index";
import { codeBlocks } from "../support/docs.js";
import { compiled } from "../support/entries.js";
import { folder, ROOT, run, success, tput } from "../support/run.js";

const { openTerminal, TputError } = library;

/** A directory in which `bun-tput` can be imported. */
function project(files) {
  const cwd = folder(files);
  mkdirSync(`${cwd}/node_modules`);
  symlinkSync(ROOT, `${cwd}/node_modules/bun-tput`);
  return cwd;
}

function codeOf(action) {
  try {
    action();
  } catch (error) {
    return error instanceof TputError ? error.code : error;
  }
}

test("it exports only what is promised", () => {
  expect(Object.keys(library).sort()).toEqual(["TputError", "openTerminal"]);
});

test("the examples in the docs print what the docs say", () => {
  const blocks = codeBlocks("library.md");
  expect(blocks.map(({ language }) => language)).toEqual(["ts", "text", "ts", "text"]);
  for (const at of [0, 2]) {
    const cwd = project({ "example.ts": blocks[at].code });
    expect(run([process.execPath, "example.ts"], { cwd })).toEqual(success(blocks[at + 1].code));
  }
});

test("strings are raw or expanded, without delays; bytes are exact", () => {
  const vt100 = openTerminal("vt100");
  expect([vt100.string("cup"), vt100.string("cm", 1), vt100.number("colors")]).toEqual([
    "\x1b[%i%p1%d;%p2%dH",
    "\x1b[2;1H",
    undefined,
  ]);
  expect(openTerminal("xterm-256color").string("Cs", "grün")).toBe("\x1b]12;grün\x07");
  expect(openTerminal("xterm-8bit").bytes("el")).toEqual(Uint8Array.of(0x9b, 0x4b));
  expect([vt100.string("Smulx", 1), vt100.flag("RGB"), vt100.name]).toEqual([undefined, false, "vt100"]);
});

test("it takes colours as the command does", () => {
  const terminal = openTerminal("xterm-256color");
  for (const colour of ["Red", "bright-blue", "orange", "default", "#102030"]) {
    expect(terminal.string("setab", colour)).toBe(tput(["-Txterm-256color", "setab", colour]).out);
  }
});

test("RGB is a flag to ask about, even where the entry has it as a number", () => {
  const cwd = project({
    "rgb.ts":
      'import { openTerminal } from "bun-tput"; console.log(openTerminal().flag("RGB"), openTerminal().number("RGB"));',
  });
  expect(run([process.execPath, "rgb.ts"], { cwd, env: compiled("RGB#8,") })).toEqual(success("true 8\n"));
});

test("failures are typed", () => {
  const vt100 = openTerminal("vt100");
  const actions = [
    () => openTerminal(""),
    () => vt100.string("nope"),
    () => vt100.flag("cup"),
    () => vt100.string("cup", 1.5),
    () => vt100.string("cup", "1"),
    () => openTerminal("xterm").string("setaf", "gren"),
    () => openTerminal("xterm").string("Cs", undefined),
    () => vt100.number(undefined),
  ];
  expect(actions.map(codeOf)).toEqual([
    "NO_TERM",
    "UNKNOWN_CAPABILITY",
    "UNKNOWN_CAPABILITY",
    "BAD_PARAMETER",
    "BAD_PARAMETER",
    "BAD_PARAMETER",
    "BAD_PARAMETER",
    "UNKNOWN_CAPABILITY",
  ]);
});

test("importing it touches no terminal and no entry", () => {
  const cwd = project({ "import.ts": 'import "bun-tput"; console.log("alive");' });
  expect(run(["strace", "-f", "-o", "log", "-e", "trace=file", process.execPath, "import.ts"], { cwd }).out).toBe(
    "alive\n",
  );
  expect(run(["cat", "log"], { cwd }).out).not.toMatch(/\/(\.|etc\/|lib\/|share\/)terminfo|\/dev\/tty|chdir/);
});

test("an editor is offered each type's names", () => {
  const check = (claims) => {
    const source = `import type { FlagName, NumberName, StringName } from "bun-tput";
      type Offered<Names> = Names extends string ? (string extends Names ? never : Names) : never;
      export const names: [Offered<FlagName>, Offered<NumberName>, Offered<StringName>, Offered<StringName>] = ${claims};`;
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: "preserve",
      target: "esnext",
      types: [],
    };
    const cwd = project({ "names.ts": source, "tsconfig.json": JSON.stringify({ compilerOptions }) });
    return run([`${ROOT}/node_modules/.bin/tsc`], { cwd, env: { PATH: process.env.PATH } }).out;
  };
  expect(check('["bw", "colors", "box1", "Smulx"]')).toBe("");
  expect(check('["bw", "cup", "box1", "Smulx"]')).toContain('"cup"');
});

test("a hex colour follows COLORTERM, unless the terminal was named", () => {
  const source = `import { openTerminal } from "bun-tput";
    for (const name of [undefined, "xterm-256color"]) console.log(openTerminal(name).string("setaf", "#010203").slice(2));`;
  const options = { cwd: project({ "hex.ts": source }), env: { COLORTERM: "truecolor" } };
  expect(run([process.execPath, "hex.ts"], options)).toEqual(success("38;2;1;2;3m\n38;5;16m\n"));
});
