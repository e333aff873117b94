import { expect, test } from "bun:test";
import { ACTIONS } from "../../src/cli/actions";
import { LOADERS } from "../../src/commands/loaders";
import { COMMANDS } from "../../src/commands/registry";
import { OPTIONS, RESET_LINK_OPTIONS } from "../../src/session/options";
import { absentExtensions } from "../../src/terminfo/extended";
import { inBase } from "../../src/terminfo/integer";
import { CAPABILITY_TYPES, standardCapabilities } from "../../src/terminfo/names";
import { parseCapability } from "../../src/terminfo/program";
import { summaryOf } from "../../src/terminfo/summaries";
import { installedEntry } from "../support/entries.js";
import { folder, run } from "../support/run.js";

const PRINT_NAMES = `#include <stdio.h>
#define LIST(kind) extern const char *kind##names[], *kind##codes[], *kind##fnames[]; \\
  for (int i = 0; kind##names[i]; i++) printf("%s %s %s %s\\n", #kind, kind##names[i], kind##codes[i], kind##fnames[i]);
int main(void) { LIST(bool) LIST(num) LIST(str) }`;

test("the table has libtinfo's 497 capabilities, in its order", () => {
  const cwd = folder({ "names.c": PRINT_NAMES });
  expect(run(["gcc", "names.c", "-l:libtinfo.so.6"], { cwd }).err).toBe("");
  const kinds = { boolean: "bool", number: "num", string: "str" };
  const rows = standardCapabilities().map(
    ({ type, name, termcap, longName }) => `${kinds[type]} ${name} ${termcap} ${longName}\n`,
  );
  expect(rows).toHaveLength(497);
  expect(rows.join("")).toBe(run([`${cwd}/a.out`]).out);
});

test("each capability's place in a compiled entry is its place in the table", () => {
  for (const kind of CAPABILITY_TYPES) {
    const places = standardCapabilities().flatMap(({ type, index }) => (type === kind ? [index] : []));
    expect(places).toEqual([...places.keys()]);
  }
});

test("every command of the registry has a handler", () => {
  expect(Object.keys(LOADERS).sort()).toEqual(COMMANDS.map(({ name }) => name).sort());
});

test("inBase gives the digits of toString, and ends on what is no number", () => {
  for (const base of [8, 10, 16])
    for (const value of [0, 7, 255, 2 ** 32 - 1]) expect(inBase(value, base)).toBe(value.toString(base));
  expect(inBase(Number.NaN, 10)).toBe("0");
});

test("every standard and well-known capability has a summary", () => {
  const lacking = [...standardCapabilities(), ...absentExtensions()].filter(({ name }) => !summaryOf(name).text);
  expect(lacking).toEqual([]);
});

test.each([
  ["kf12", "what the F12 key sends"],
  ["kDC", "what the Shift-Delete key sends"],
  ["ksav", "what the Save key sends"],
  ["kLFT5", "what the Ctrl-Left key sends"],
])("%s is described by pattern", (name, text) => expect(summaryOf(name).text).toBe(text));

test.each(["xterm-256color", "tmux-256color", "linux"])("the summaries name as many parameters as %s uses", (name) => {
  const strings = installedEntry(name)
    .capabilities()
    .filter(({ type, value }) => type === "string" && value?.includes("%p"));
  const miscounted = strings.filter(
    (each) => summaryOf(each.name).parameters.length !== parseCapability(each).kinds.length,
  );
  // These two are patterns to read reports by, not strings to send.
  expect(miscounted.map((each) => each.name).filter((each) => each !== "xm" && each !== "u6")).toEqual([]);
});

test("each option has its own names, and either sets something or acts", () => {
  const names = [...OPTIONS, ...RESET_LINK_OPTIONS].flatMap(({ long, short }) => (short ? [long, short] : [long]));
  expect(new Set(names).size).toBe(names.length);
  expect(Object.keys(ACTIONS)).toEqual(OPTIONS.filter(({ setting }) => !setting).map(({ long }) => long));
});
