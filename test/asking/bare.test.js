// A step is held to the bare command: with `tput_spin TEXT` or without, its caller must fare alike.
import { test } from "bun:test";
import { EACH_SHELL, onScreen } from "../support/asking.js";
import { compareWithBare, situationsFor } from "../support/bare.js";
import { folder, seeded } from "../support/run.js";

const { pick } = seeded("bare");

/** These have gone wrong, so they always run. */
const KNOWN = /prompt, nothing set, in a function: Ctrl-C$|set -e, alone: it fails$/;

/** Each ending in a script and at the prompt, in some setting and place. fuzz.js runs them all. */
function shareFor(shell) {
  const all = situationsFor(shell);
  const drawn = [...Map.groupBy(all, ({ where, ending }) => where + ending).values()].map(pick);
  return [...new Set([...all.filter(({ title }) => KNOWN.test(title)), ...drawn])];
}

test.each(EACH_SHELL.flatMap((shell) => shareFor(shell).map((situation) => [situation.title, shell, situation])))(
  "%s",
  (_, shell, situation) => compareWithBare(shell, situation),
);

test.each(EACH_SHELL)("in $label, a step gets PIPE as the bare command would", async (shell) => {
  const step = "tput_spin Work sh -c 'kill -s PIPE $$' || :";
  using screen = onScreen(shell, `${step}; trap '' PIPE; ${step}`);
  await screen.has(/Work: failed \(status 141\)\nWork: done$/);
});

test("in zsh, a function's EXIT trap runs as the function ends, in a step too", async () => {
  const functions = "inner() { trap 'echo one' EXIT; }; outer() { inner; echo two; }";
  using screen = onScreen(EACH_SHELL[1], `${functions}; tput_spin Work outer >notes; cat notes`, { cwd: folder() });
  await screen.has(/Work: done\none\ntwo$/);
});
