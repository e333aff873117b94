import { expect, test } from "bun:test";
import { answer } from "../src/shortcut/answer";
import { callsFor } from "./support/calls.js";
import { compiled, INSTALLED, installedEntry } from "./support/entries.js";
import { generalAnswer, withEnvironment } from "./support/properties.js";
import { folder, HOME, PATH_WITH_BUN, run, SCRIPT, seeded, success, tput } from "./support/run.js";

const quickly = (TERM, args) => withEnvironment({ TERM, HOME, TERMINFO: "", TERMINFO_DIRS: "" }, () => answer(args));

test("wherever the shortcut answers, over the whole database, it agrees with the general code", () => {
  let answered = 0;
  for (const name of INSTALLED.keys()) {
    const entry = installedEntry(name);
    for (const call of callsFor(entry, seeded(name), [10, 300]).filter(([capability]) => capability[0] !== "k")) {
      const quick = quickly(name, call);
      if (quick === undefined) continue;
      answered++;
      const general = generalAnswer(entry, call[0], call.slice(1).map(Number));
      if (quick !== general) expect({ name, call, out: quick }).toEqual({ name, call, out: general });
    }
  }
  expect(answered).toBeGreaterThan(50_000);
});

test.each(["xterm-256color", "tmux-256color", "screen-256color", "alacritty", "foot"])(
  "it answers a prompt's calls on %s",
  (name) => {
    for (const call of ["setaf 1", "setaf 200", "setab 9", "bold", "sgr0", "cup 1 2", "colors", "-q el"]) {
      expect(quickly(name, call.split(" ")), call).toBeString();
    }
  },
);

test("a string that wants text where a number belongs is left alone, even in a branch not taken", () => {
  expect(tput("cuf 0", { env: compiled("cuf=a%?%p1%t%p1%s%;,") })).toEqual(success(""));
});

test("tput setaf 1 loads no dependency, no summaries and no built-in entries", () => {
  const log = `${folder()}/log`;
  run(["strace", "-f", "-o", log, "-e", "trace=openat", SCRIPT, "setaf", "1"], { env: { PATH: PATH_WITH_BUN } });
  const loaded = run(["cat", log]).out.match(/\w+\/[\w-]+\.(ts|m?js)(?=")/g);
  const expected = [
    "src/main",
    "shortcut/answer",
    "shortcut/expand",
    "store/search-path",
    "terminfo/table",
    "tty/libc",
    "tty/platform",
  ];
  expect(new Set(loaded)).toEqual(new Set(expected.map((name) => `${name}.ts`)));
});
