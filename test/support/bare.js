// The oracle of a step: the same lines without `tput_spin TEXT`. A situation is a setting, a place and an ending.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { Emulator } from "./emulator.js";
import { folder, waitUntil } from "./run.js";

/** What the caller has set up. `only` names the shells that have it. */
const SETTINGS = [
  { setting: "nothing set", setUp: ":" },
  { setting: "set -e", setUp: "set -e; trap 'note left $?' EXIT", inScript: true },
  { setting: "traps that return", setUp: 'for s in INT QUIT TERM HUP; do trap "note $s" $s; done', inScript: true },
  { setting: "traps that exit", setUp: "trap 'note left $?' EXIT; trap 'exit 9' INT QUIT TERM HUP", inScript: true },
  { setting: "set -m", setUp: "set -m", inScript: true },
  { setting: "an ERR trap", setUp: "trap 'note ERR $?' ERR", only: ["bash", "zsh"] },
];

/** Where the call stands. */
const PLACES = [
  { place: "alone", around: (call) => `${call}; note next $?` },
  { place: "in a function", around: (call) => `f() { ${call}; note next $?; }; f; note after $?` },
  { place: "in a loop", around: (call) => `for n in 1 2; do note turn $n; ${call}; done; note after $?` },
  { place: "tested", around: (call) => `${call} || note failed $?; note next` },
  { place: "captured", around: (call) => `v=$(${call}; note inner $?); note next $?` },
];

/** A program that waits for its signal, and ends at once if it is run again. */
const waiting = (trap = "") => `[ ! -e ran ] || exit 0
: >ran; ${trap}
echo waiting >&2; read -r line`;

const pressing = (key) => (screen) => screen.type(key);
const sending = (signal) => (screen) => screen.signal(signal);

/** How the command ends. */
const ENDINGS = [
  { ending: "it ends well", command: "sh -c 'exit 0'" },
  { ending: "it fails", command: "sh -c 'exit 3'" },
  { ending: "it exits with 130", command: "sh -c 'exit 130'" },
  { ending: "it is not found", command: "no-such-program" },
  { ending: "it crashes", command: "sh -c 'kill -s SEGV $$'" },
  { ending: "Ctrl-C", program: waiting(), act: pressing("\x03") },
  { ending: "Ctrl-C, and it ends well", program: waiting("trap 'exit 0' INT"), act: pressing("\x03") },
  { ending: "Ctrl-C, and it fails", program: waiting("trap 'exit 3' INT"), act: pressing("\x03") },
  { ending: "Ctrl-C, and it exits with 130", program: waiting("trap 'exit 130' INT"), act: pressing("\x03") },
  { ending: "Ctrl-C, which it ignores", program: waiting("trap '' INT"), act: pressing("\x03\r") },
  { ending: "Ctrl-\\", program: waiting(), act: pressing("\x1c") },
  { ending: "TERM", program: waiting(), act: sending("SIGTERM") },
  { ending: "TERM, and it fails", program: waiting("trap 'exit 3' TERM"), act: sending("SIGTERM") },
  { ending: "HUP", program: waiting(), act: sending("SIGHUP") },
];

/** Where no function could do as the bare command does. docs/asking.md lists those that a user can meet. */
const BEYOND_A_FUNCTION = [
  // Only bash tells a child that died of Ctrl-C from one that then exited with 130.
  /^(?!bash).*(at the prompt|set -m).*Ctrl-C, and it exits with 130/,
  // Inside any function, bash runs no ERR trap for Ctrl-C, and zsh no EXIT trap for a HUP that is not trapped.
  /^bash, at the prompt, an ERR trap.*Ctrl-C$/,
  /^zsh, in a script, set -e.*HUP/,
  // In these the bare command gives no result: it never has the terminal, or the signal ends the interactive shell.
  /^zsh, in a script, set -m.*(Ctrl|TERM|HUP)/,
  /at the prompt.*captured: HUP/,
];

export function situationsFor({ name }) {
  const settings = SETTINGS.filter(({ only = [name] }) => only.includes(name)).flatMap((setting) =>
    (setting.inScript ? ["in a script"] : ["in a script", "at the prompt"]).map((where) => ({ ...setting, where })),
  );
  return settings
    .flatMap((setting) => PLACES.flatMap((place) => ENDINGS.map((ending) => ({ ...setting, ...place, ...ending }))))
    .map((each) => ({ ...each, title: `${name}, ${each.where}, ${each.setting}, ${each.place}: ${each.ending}` }))
    .filter(({ title }) => !BEYOND_A_FUNCTION.some((pattern) => pattern.test(title)));
}

/** The script is a job of dash's, which tells a death by Ctrl-C from an exit with 130. */
const AS_JOB = `trap 'echo died of INT >>notes' INT; set -m; "$@" ./script; echo "<$?>"; read -r line`;

async function atPrompt(shell, lines, options) {
  const screen = new Emulator([...shell.argv, "-i"], options);
  screen.type(`PS1='<${shell.name === "zsh" ? "%?" : "$?"}>'; . ./script; clear\r`);
  await screen.has("<0>");
  screen.type(`${lines}\r`);
  return screen;
}

/** What the caller did, and its status. `step` is `tput_spin TEXT`, or nothing. */
async function conduct(shell, { where, setUp, around, command, program = "", act }, step) {
  const lines = around(`${step} ${command ?? "dash ./program"}`);
  const start = `ulimit -c 0; . ${shell.helpers}; note() { echo "$*" >>notes; }; ${setUp}`;
  const isScript = where === "in a script";
  const [cwd, TMPDIR] = [folder({ script: isScript ? `${start}\n${lines}\n` : start, program, notes: "" }), folder()];
  const options = { cwd, cols: 200, rows: 40, env: { TMPDIR } };
  using screen = isScript
    ? new Emulator(["dash", "-c", AS_JOB, "dash", ...shell.argv], options)
    : await atPrompt(shell, lines, options);

  if (act) {
    await screen.has(/waiting$/);
    act(screen);
  }
  const statuses = () => screen.all().match(/(?<=<)\d+(?=>)/g) ?? [];
  await waitUntil(
    () => statuses().length === (isScript ? 1 : 2) && screen.others().length === 0,
    () => `${screen.others()} on:\n${screen.all()}`,
  );
  if (step) await screen.has(act ? /Work: interrupted/ : /Work: (done|failed)/);
  assert.doesNotMatch(screen.all(), /no room|"\$@"/);
  return { notes: readFileSync(`${cwd}/notes`, "latin1"), status: statuses().at(-1), files: readdirSync(TMPDIR) };
}

export async function compareWithBare(shell, situation) {
  const [step, bare] = await Promise.all(["tput_spin Work", ""].map((words) => conduct(shell, situation, words)));
  assert.deepEqual(step, bare, `${situation.title}: ${JSON.stringify({ step, bare })}`);
}
