import { expect, test } from "bun:test";
import { BUILTIN_ENTRIES } from "../src/store/builtin-entries";
import { asLines, callsFor } from "./support/calls.js";
import { installedEntry, withoutDatabase } from "./support/entries.js";
import { NCURSES, ncurses, run, seeded, success, TPUT, tput } from "./support/run.js";
import { SHELLS, scriptCommand, sourcing } from "./support/shells.js";

const bare = (args, options) => run(withoutDatabase([TPUT, ...args]), options);

test("the mount namespace really has no database", () => {
  expect(run(withoutDatabase([NCURSES, "bold"])).status).toBe(3);
});

test.each([...BUILTIN_ENTRIES.keys()])("with no database, %s answers as ncurses does with one", (name) => {
  const original = name === "xterm-kitty" ? "kitty" : name;
  const input = asLines([["longname"], ...callsFor(installedEntry(original), seeded(name))]);
  expect(bare(["-T", name, "-S"], { input })).toEqual(ncurses(["-T", original, "-S"], { input }));
});

test.each(["xterm-ghostty", "wezterm", "new-256color"])("%s gets a stand-in, which does not answer probes", (TERM) => {
  const env = { TERM };
  expect(tput("setaf 200", { env })).toEqual(success("\x1b[38;5;200m"));
  for (const probe of [
    tput("longname", { env }),
    tput(["-T", TERM, "bold"]),
    tput("bold", { env: { TERM, TPUT_BUILTIN: "0" } }),
  ]) {
    expect(probe).toEqual({ status: 3, out: "", err: expect.stringContaining(`unknown terminal "${TERM}"`) });
  }
  expect(bare(["-T", TERM, "longname"])).toEqual(success("xterm with 256 colors"));
});

test("any other name is unknown, with or without a database", () => {
  expect(bare(["-Tnope", "bold"]).status).toBe(3);
  expect(tput("bold", { env: { TERM: "../a-256color" } }).status).toBe(3);
});

test.each(SHELLS)("the helpers work in $name with no database", (shell) => {
  const script = sourcing("tput_run setaf red longname");
  expect(run(withoutDatabase(scriptCommand(shell, script)))).toEqual(success("\x1b[31mxterm with 256 colors"));
});
