// A step is held to the bare command: with `tput_spin TEXT` or without, its caller must fare alike.
import { test } from "bun:test";
import { EACH_SHELL } from "../support/asking.js";
import { compareWithBare, situationsFor } from "../support/bare.js";
import { seeded } from "../support/run.js";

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
