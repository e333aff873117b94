// The line that is typed or pasted into tput_input. For its keys, the oracle is readline, through bash's `read -e`.
import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { answered, DELETE, EACH_SHELL, END, HOME, LEFT, onScreen, RIGHT } from "../support/asking.js";
import { Emulator } from "../support/emulator.js";
import { folder, seeded } from "../support/run.js";
import { SHELLS } from "../support/shells.js";

const TEXTS = [
  "a",
  "Zb",
  "9",
  " ",
  "  ",
  "one two",
  "-",
  "/usr/bin",
  "_",
  "é",
  "шЁ",
  "日本",
  "ne\u0301e",
  "—",
  "🚀",
  "$(id)\\n*",
];
const MOVES = [
  LEFT,
  LEFT,
  RIGHT,
  HOME,
  END,
  "\x01",
  "\x02",
  "\x05",
  "\x06",
  "\x1bb",
  "\x1bf",
  "\x1b[1;5D",
  "\x1b[1;5C",
];
const ERASERS = ["\x7f", DELETE, "\x0b", "\x15", "\x17", "\x1b\x7f"];

/** Each key is tried in the middle of a line, and a last letter shows where the cursor has ended up. */
function randomLines(random) {
  const some = (count, list) => Array.from({ length: count }, () => random.pick(list)).join("");
  const around = (key) => `${some(3, TEXTS)}${some(random(5), [...MOVES, ...ERASERS, ...TEXTS])}x y${LEFT}${key}#`;
  return [...[...MOVES, ...ERASERS].map(around), `a—b🚀c日\x1bb\x1bb#`, `ne\u0301e${LEFT}${LEFT}#`];
}

/** Types each line at its own prompt, and gives what `ask` has stored in v each time. */
async function typeLines(start, ask, lines) {
  const cwd = folder();
  using screen = start(`for n in $(seq ${lines.length}); do ${ask}; printf '%s\\n' "$v" >>out; done; echo over`, {
    cwd,
  });
  for (const [index, line] of lines.entries()) {
    await screen.has(new RegExp(`Q${index + 1}:$`));
    screen.type(`${line}\r`);
  }
  await screen.has(/over$/);
  return readFileSync(`${cwd}/out`, "utf8").split("\n");
}

describe.each(EACH_SHELL)("$label", (shell) => {
  test("random keys give the line that readline gives", async () => {
    const lines = randomLines(seeded(`keys in ${shell.label}`));
    const inBash = (script, options) => new Emulator(["bash", "-c", script], options);
    const [ours, readlines] = await Promise.all([
      typeLines((script, options) => onScreen(shell, script, options), 'tput_input v "Q$n:"', lines),
      typeLines(inBash, 'IFS= read -er -p "Q$n: " v', lines),
    ]);
    expect(ours).toEqual(readlines);
  });

  test("no part of a paste is left for the shell, and a long one is taken whole", async () => {
    const script = `tput_input --secret v Token; echo "\${#v} $(printf %.3s "$v")"; read -r next; echo "then $next"`;
    using screen = onScreen(shell, script, { rows: 100 });
    const refusal = "This takes one line, and more were pasted. Please answer aga\nin.\n";
    await screen.has("Token");
    screen.type(`first\rsecond\r${"many more\r".repeat(600)}`);
    await screen.has(`${refusal}Token`);
    screen.type("\rafter a break");
    await screen.has(`${refusal}${refusal}Token`);
    screen.type(`abc${"d".repeat(3997)}\r\n\r`);
    await screen.has(/\*\n4000 abc$/);
    screen.type("typed\r");
    await screen.has(/\n4000 abc\ntyped\nthen typed$/);
  });

  test("a byte that is not UTF-8 is kept, and swallows nothing", async () => {
    using screen = onScreen(shell, 'tput_input v Name; printf %s "$v" | od -An -tx1');
    await screen.has("Name");
    screen.type(Buffer.from("\xe9a\xf0\r", "latin1"));
    await screen.has("Name ?a?\n e9 61 f0");
  });
});

test("a paste is not read a byte at a time", async () => {
  const log = `${folder()}/log`;
  const watched = { ...SHELLS[0], argv: ["strace", "-e", "trace=read", "-o", log, ...SHELLS[0].argv] };
  const { out } = await answered(watched, "tput_input v Ready; echo ${#v}", `${"@".repeat(2000)}\r`);
  expect([out, readFileSync(log, "latin1").match(/"@"/g).length < 20]).toEqual(["2000\n", true]);
});
