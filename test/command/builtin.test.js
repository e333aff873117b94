import { expect, test } from "bun:test";
import { CARRIED_NAMES } from "../../src/store/builtin-entries";
import { MODERN_TERMINALS } from "../../src/store/modern-terminals";
import { asLines, callsFor } from "../support/calls.js";
import { compiled, installedEntry, withoutDatabase } from "../support/entries.js";
import { ENGINE, NCURSES, ncurses, run, seeded, success, tput } from "../support/run.js";
import { SHELLS, scriptCommand, sourcing } from "../support/shells.js";

const bare = (args, options) => run(withoutDatabase([ENGINE, ...args]), options);

test("the mount namespace really has no database", () => {
  expect(run(withoutDatabase([NCURSES, "bold"])).status).toBe(3);
});

test.each(CARRIED_NAMES)("with no database, %s answers as ncurses does with one", (name) => {
  const original = name === "xterm-kitty" ? "kitty" : name;
  const entry = installedEntry(original);
  const calls = callsFor(entry, seeded(name)).filter(([capability]) => original === name || entry.has(capability));
  const input = asLines([["longname"], ...calls]);
  expect(bare(["-T", name, "-S"], { input })).toEqual(ncurses(["-T", original, "-S"], { input }));
});

test.each([
  ["xterm-ghostty", "Ghostty"],
  ["wezterm", "WezTerm"],
  ["new-256color", "xterm with 256 colors"],
])("%s gets a stand-in, which does not answer probes", (TERM, longName) => {
  const env = { TERM };
  expect(tput("setaf 200", { env })).toEqual(success("\x1b[38;5;200m"));
  for (const probe of [
    tput("longname", { env }),
    tput(["-T", TERM, "bold"]),
    tput("bold", { env: { TERM, TPUT_BUILTIN: "0" } }),
  ]) {
    expect(probe).toEqual({ status: 3, out: "", err: expect.stringContaining(`unknown terminal "${TERM}"`) });
  }
  expect(bare(["-T", TERM, "longname"])).toEqual(success(longName));
});

test.each(["xterm-ghostty", "wezterm", "rio", "contour", "xterm-kitty"])("%s gets what it can really do", (TERM) => {
  const sequences = "\x1b[4:3m\x1b[58:2::255:135:1m\x1b[?2026h\x1b[?2026l\x1b]2;\x07\x1b[38;2;1;2;3m";
  expect(
    bare("Tc hs Smulx 3 Setulc 0xff8701 Sync 1 Sync 2 tsl fsl setaf #010203".split(" "), { env: { TERM } }),
  ).toEqual(success(sequences));
});

test("the database's entry under a terminal's other name is a better base than a built-in one", () => {
  const { TERMINFO } = compiled("bold=own, tsl=own, Smulx=own%p1%d,", "ghostty");
  expect(tput("bold tsl Smulx 3 Sync 1", { env: { TERM: "xterm-ghostty", TERMINFO } })).toEqual(
    success("ownownown3\x1b[?2026h"),
  );
});

test.each([
  ["tmux-256color-italic", "tmux-256color", false],
  ["screen-256color-bce-new", "screen-256color-bce", false],
  ["screen.new-256color", "screen-256color", false],
  ["xterm-termite", "xterm-256color", false],
  ["xterm-mono-new", "xterm-mono", false],
  ["vt100-new", "vt100", false],
  ["vt100-256color", "xterm-256color", false],
  ["new-256color-italic", "xterm-256color", false],
  ["xterm-24bit", "xterm-256color", true],
  ["tmux-truecolor", "tmux-256color", true],
])("%s gets the nearest known entry", (TERM, base, direct) => {
  const { entry, truecolor } = JSON.parse(tput("--doctor --json", { env: { TERM } }).out);
  expect([entry.builtin, truecolor]).toEqual([base, direct]);
  expect(tput("-q colors cup 1 2 sgr0", { env: { TERM } })).toEqual(tput(`-q -T${base} colors cup 1 2 sgr0`));
});

test("a generic entry gets no stand-in, though its name would", () => {
  const env = compiled("gn,", "new-256color");
  expect(tput("bold", { env })).toEqual({ status: 3, out: "", err: expect.stringContaining("generic") });
});

test("any other name is unknown, with or without a database", () => {
  expect(bare(["-Tnope", "bold"]).status).toBe(3);
  for (const TERM of ["../a-256color", "no-such-terminal", "unknown-new", "-xterm"])
    expect(tput("bold", { env: { TERM } }).status, TERM).toBe(3);
});

test.each(SHELLS)("the helpers work in $name with no database", (shell) => {
  const script = sourcing("tput_run setaf red longname");
  expect(run(withoutDatabase(scriptCommand(shell, script)))).toEqual(success("\x1b[31mxterm with 256 colors"));
});

test.each(MODERN_TERMINALS.flatMap(({ names }) => names))("%s has a base entry, with or without a database", (TERM) => {
  for (const { out } of [bare(["--doctor", "--json"], { env: { TERM } }), tput("--doctor --json", { env: { TERM } })]) {
    expect(JSON.parse(out)).toMatchObject({ entry: expect.anything(), colors: 256 });
  }
  expect(bare(["cup", "1", "2", "Tc"], { env: { TERM } })).toEqual(success("\x1b[2;3H"));
  expect(JSON.parse(bare(["--doctor", "--json"], { env: { TERM } }).out).entry.longName).toBe(
    MODERN_TERMINALS.find(({ names }) => names.includes(TERM)).longName,
  );
});
