import { describe, expect, test } from "bun:test";
import { chmodSync, cpSync, readdirSync, readFileSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { encode, holding } from "./support/entries.js";
import { folder, run, SYSTEM_PATH, success, TPUT } from "./support/run.js";
import { HELPERS, runScript, SHELLS, savedAlone, sourced, sourcedAsync, traced } from "./support/shells.js";

const ALL_PARTS = "tput_run bold; tput_run smam; tput_run AF 1";
const ALL_PARTS_OUTPUT = success("\x1b[1m\x1b[?7h\x1b[31m");
const MISSING = "tput: cannot find bun-tput's executable; put its directory on PATH\n";

function warmCache(shell, changes) {
  const env = { XDG_CACHE_HOME: folder(), ...changes };
  sourced(shell, "", { env });
  const directory = `${env.XDG_CACHE_HOME}/bun-tput`;
  const scripts = readdirSync(directory).filter((name) => !/@\d+$/.test(name));
  expect(scripts).toHaveLength(3);
  return { env, directory, files: scripts.map((name) => `${directory}/${name}`) };
}

describe.each(SHELLS)("$name", (shell) => {
  test.each([{ HOME: undefined }, { XDG_CACHE_HOME: "/dev/null/none" }, { XDG_CACHE_HOME: "relative" }])(
    "no cache is needed: %j",
    (env) => {
      expect(sourced(shell, ALL_PARTS, { env })).toEqual(ALL_PARTS_OUTPUT);
    },
  );

  test("the cache follows an entry that changes, even to an older time, and one that appears earlier on the path", () => {
    const { env } = warmCache(shell, { ...holding(encode({ bold: "A" })), HOME: folder() });
    const file = `${env.TERMINFO}/m/mine`;
    writeFileSync(file, encode({ bold: "B" }), "latin1");
    utimesSync(file, 1000, 1000);
    expect(sourced(shell, "tput_run bold", { env })).toEqual(success("B"));
    const later = warmCache(shell, { TERM: "mine", TERMINFO_DIRS: env.TERMINFO, HOME: env.HOME }).env;
    cpSync(holding(encode({ bold: "C" })).TERMINFO, `${env.HOME}/.terminfo`, { recursive: true });
    expect(sourced(shell, "tput_run bold", { env: later })).toEqual(success("C"));
  });

  test("the cache follows the program", () => {
    const prefix = folder({
      "bin/tput": `#!/bin/sh\nexec ${TPUT} "$@"\n`,
      "share/tput/tput.sh": readFileSync(HELPERS, "latin1"),
    });
    chmodSync(`${prefix}/bin/tput`, 0o755);
    const env = { XDG_CACHE_HOME: folder(), PATH: `${prefix}/bin:${SYSTEM_PATH}` };
    const compiles = () => traced(shell, `. ${prefix}/share/tput/tput.sh`, { env }).programs.length > 0;
    expect([compiles(), compiles()]).toEqual([true, false]);
    utimesSync(`${prefix}/bin/tput`, 1000, 1000);
    expect([compiles(), compiles()]).toEqual([true, false]);
  });

  test.each([
    ["junk", () => "echo junk (\n"],
    ["nothing", () => ""],
    ...[3, 5, 7, 9].map((tenths) => [`its first ${tenths}0%`, (text) => text.slice(0, (text.length * tenths) / 10)]),
  ])("a cache file that holds %s is not trusted", (_, damage) => {
    for (const index of [0, 1, 2]) {
      const { env, files } = warmCache(shell);
      writeFileSync(files[index], damage(readFileSync(files[index], "latin1")), "latin1");
      expect(sourced(shell, ALL_PARTS, { env }), files[index]).toEqual(ALL_PARTS_OUTPUT);
    }
  });

  test("a cache that is deleted under a running shell is not missed", () => {
    for (const before of [":", "tput_has am"]) {
      const { env, directory } = warmCache(shell);
      expect(sourced(shell, `${before}; rm -r ${directory}; ${ALL_PARTS}`, { env })).toEqual(ALL_PARTS_OUTPUT);
    }
  });

  test("another user's cache is neither read nor written", () => {
    const { env, directory, files } = warmCache(shell);
    const planted = "# bun-tput cache 1\nprintf planted\n";
    for (const file of files) writeFileSync(file, planted);
    expect(sourced(shell, "", { env }).out).toContain("planted");
    for (const file of files) writeFileSync(file, planted);
    expect(run([...(process.getuid() === 0 ? [] : ["sudo"]), "chown", "-R", "12345", directory]).status).toBe(0);
    expect(sourced(shell, ALL_PARTS, { env })).toEqual(ALL_PARTS_OUTPUT);
    run([...(process.getuid() === 0 ? [] : ["sudo"]), "chown", "-R", `${process.getuid()}`, directory]);
    expect(files.map((file) => readFileSync(file, "latin1"))).toEqual([planted, planted, planted]);
  });

  test("many shells can start at once", async () => {
    const env = { XDG_CACHE_HOME: folder() };
    const results = await Promise.all(
      Array.from({ length: 16 }, (_, n) => Bun.sleep(15 * n).then(() => sourcedAsync(shell, ALL_PARTS, { env }))),
    );
    expect(results).toEqual(Array(16).fill(ALL_PARTS_OUTPUT));
  });

  test("it passes over the system's tput, and says once if there is no other", () => {
    const lone = `${folder({ "tput.sh": readFileSync(HELPERS, "latin1") })}/tput.sh`;
    const script = `set -eu; . ${lone}; tput_print bold hi; tput_var v -q bold; tput_run -V || echo "[$v]$?"`;
    expect(runScript(shell, script, { env: { PATH: `${SYSTEM_PATH}:${dirname(TPUT)}` } }).out).toStartWith(
      "hi\nbun-tput ",
    );
    expect(runScript(shell, script, { env: { PATH: SYSTEM_PATH } })).toEqual({
      status: 0,
      out: "hi\n[]127\n",
      err: MISSING,
    });
  });

  test("--shell gives the same functions, follows TERM, and writes no cache", () => {
    const env = { XDG_CACHE_HOME: folder(), PATH: SYSTEM_PATH };
    const script = `set -eu; eval "$(${TPUT} --shell ${shell.dialect})"; ${ALL_PARTS}; TERM=vt52 tput_run el; tput_run -Tvt52 el el`;
    expect(runScript(shell, script, { env })).toEqual(success(`${ALL_PARTS_OUTPUT.out}\x1bK\x1bK\x1bK`));
    expect(
      runScript(shell, `eval "$(${TPUT} --shell ${shell.dialect})"; tput_run -q bold`, { env: { TERM: undefined } }),
    ).toEqual(success(""));
    expect(readdirSync(env.XDG_CACHE_HOME)).toEqual([]);
  });

  test("a saved file works with no executable, and says so when it needs one", () => {
    const env = { PATH: "/nonexistent", HOME: "/elsewhere" };
    const load = `set -eu; . ${savedAlone(shell.dialect)}`;
    expect(runScript(shell, `${load}; TERMINFO=/again; ${ALL_PARTS}`, { env })).toEqual(ALL_PARTS_OUTPUT);
    expect(runScript(shell, `${load}; tput_run nope`, { env })).toEqual({ status: 4, out: "", err: MISSING });
    const other = runScript(shell, `${load}; TERM=vt52 tput_run el || echo $?; tput_run el`, { env });
    expect(other).toEqual({ status: 0, out: "127\n\x1b[K", err: MISSING });
    expect(runScript(shell, `. ${savedAlone(shell.dialect, {}, ["-Tvt52"])}; tput_run el`, { env })).toEqual(
      success("\x1bK"),
    );
  });
});

test.each(SHELLS.filter(({ dialect }) => dialect !== "sh"))(
  "$name finds the executable beside the file, through a link too",
  (shell) => {
    const link = `${folder()}/linked.sh`;
    symlinkSync(HELPERS, link);
    for (const file of [HELPERS, link, "./share/tput/tput.sh"]) {
      const options = { env: { PATH: SYSTEM_PATH }, cwd: dirname(dirname(TPUT)) };
      expect(runScript(shell, `. ${file}; cd /; tput_run -V`, options).out).toStartWith("bun-tput ");
    }
  },
);
