// Runs real programs in a clean environment. All output is read as bytes, one to a character.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, resolve } from "node:path";

export const ROOT = resolve(import.meta.dir, "../..");
export const TPUT = `${ROOT}/dist/bin/tput`;
export const ENGINE = `${ROOT}/dist/libexec/bun-tput/tput`;
export const SCRIPT = `${ROOT}/bin/tput`;
export const NCURSES = "/usr/bin/tput";

const SCRATCH = mkdtempSync(`${tmpdir()}/bun-tput-test-`);

export function removeScratch() {
  rmSync(SCRATCH, { recursive: true, force: true });
}

/** A new directory, holding `files` by their relative paths. */
export function folder(files = {}) {
  const path = mkdtempSync(`${SCRATCH}/`);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(`${path}/${name}`), { recursive: true });
    writeFileSync(`${path}/${name}`, content, "latin1");
  }
  return path;
}

export const HOME = folder();
export const SYSTEM_PATH = "/usr/bin:/bin";

const BUN_DIRECTORY = folder();
for (const name of ["bun", "bunx"]) symlinkSync(process.execPath, `${BUN_DIRECTORY}/${name}`);
export const PATH_WITH_BUN = `${BUN_DIRECTORY}:${SYSTEM_PATH}`;

/** A change to undefined removes the variable. */
export function environment(changes = {}) {
  const all = { PATH: `${dirname(TPUT)}:${SYSTEM_PATH}`, HOME, TERM: "xterm-256color", LANG: "C.UTF-8", ...changes };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

/** A limit is there to end a hang. A build or an install is slow on a busy machine, so it has its own. */
const TIME_LIMIT_MS = 120_000;
export const BUILD_LIMIT_MS = 1_800_000;

export function spawnOptions({ env, input = "", cwd = HOME, ...others } = {}) {
  const stdin = Buffer.from(input, "latin1");
  // `detached` starts a new session, which has no controlling terminal.
  return {
    cwd,
    env: environment({ PWD: cwd, ...env }),
    detached: true,
    timeout: TIME_LIMIT_MS,
    killSignal: "SIGKILL",
    stdin,
    stdout: "pipe",
    stderr: "pipe",
    ...others,
  };
}

const latin1 = (bytes) => (Buffer.isBuffer(bytes) ? bytes.toString("latin1") : "");

/** Only the time limit kills with SIGKILL. What a program had written by then must not pass for its whole output. */
function outcome({ exitCode, signalCode }, out, err) {
  if (signalCode === "SIGKILL")
    throw new Error(`timed out, having written ${JSON.stringify([out, err]).slice(0, 400)}`);
  return { status: signalCode ?? exitCode, out, err };
}

export function run(argv, options) {
  const child = Bun.spawnSync(argv, spawnOptions(options));
  return outcome(child, latin1(child.stdout), latin1(child.stderr));
}

export async function finished(child) {
  const read = async (stream) =>
    stream instanceof ReadableStream ? latin1(Buffer.from(await new Response(stream).arrayBuffer())) : "";
  const [out, err] = await Promise.all([read(child.stdout), read(child.stderr), child.exited]);
  return outcome(child, out, err);
}

export const runAsync = (argv, options) => finished(Bun.spawn(argv, spawnOptions(options)));

/** Arguments as an array, or as a string of words. */
export const words = (args) => (Array.isArray(args) ? args : args.split(" ").filter(Boolean));
/** The engine itself, which the front might otherwise answer for. */
export const tput = (args, options) => run([ENGINE, ...words(args)], options);
export const ncurses = (args, options) => run([NCURSES, ...words(args)], options);

/** What must equal ncurses's: the wording of messages is tested apart. */
export const outline = ({ status, out, err }) => ({ status, out, complained: err !== "" });
export const success = (out) => ({ status: 0, out, err: "" });
export const utf8 = (text) => Buffer.from(text).toString("latin1");

export async function inParallel(items, work) {
  const queue = items.values();
  const worker = async () => {
    for (const item of queue) await work(item);
  };
  await Promise.all(Array.from({ length: 4 }, worker));
}

export async function waitUntil(condition, describe = () => "") {
  for (const deadline = Date.now() + 20_000; !(await condition()); await Bun.sleep(30)) {
    if (Date.now() > deadline) throw new Error(`timed out waiting for ${condition}\n${describe()}`);
  }
}

/** Waits until what `read` gives is exactly this text, or matches it. */
export const holds = (read, wanted) =>
  waitUntil(
    () => (wanted.test ? wanted.test(read()) : read() === wanted),
    () => `${wanted} on:\n${read()}`,
  );

/** Whole numbers below a bound, the same for the same seed. */
export function seeded(seed) {
  let count = 0;
  const random = (bound) => Bun.hash.xxHash32(`${seed}/${count++}`) % bound;
  return Object.assign(random, { pick: (list) => list[random(list.length)] });
}
