import { expect, test } from "bun:test";
import { asLines, comparableCalls } from "../support/calls.js";
import { INSTALLED, installedEntry } from "../support/entries.js";
import { Pty } from "../support/pty.js";
import { ENGINE, inParallel, NCURSES, runAsync } from "../support/run.js";

async function compare(name, streams) {
  const options = { env: { TERM: name }, input: asLines(comparableCalls(name)), ...streams };
  const [ours, theirs] = await Promise.all([ENGINE, NCURSES].map((program) => runAsync([program, "-S"], options)));
  expect({ name, status: ours.status, out: ours.out }).toEqual({ name, status: theirs.status, out: theirs.out });
}

test("every capability of every installed entry gives ncurses's bytes, raw and with parameters", async () => {
  expect(INSTALLED.size).toBeGreaterThan(1500);
  await inParallel([...INSTALLED.keys()], compare);
});

test("entries with delays are padded as by ncurses, on a terminal", async () => {
  const padded = [...INSTALLED.keys()].filter((name) => installedEntry(name).string("clear")?.includes("$<"));
  using pty = new Pty("9600 rows 30 cols 80");
  expect(padded.length).toBeGreaterThan(300);
  await inParallel(
    padded.filter((_, index) => index % 3 === 0),
    (name) => compare(name, { stderr: pty.fd }),
  );
});
