// How the helpers find their executable, and what they do without one.
import { describe, expect, test } from "bun:test";
import { chmodSync, cpSync, readFileSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { folder, ROOT, run, SYSTEM_PATH, success, TPUT } from "../support/run.js";
import { HELPERS, inDash, runScript, SHELLS, savedAlone, traced } from "../support/shells.js";

const ALL_PARTS = "tput_run bold; tput_run smam; tput_run AF 1";
const ALL_PARTS_OUTPUT = success("\x1b[1m\x1b[?7h\x1b[31m");
const MISSING = "tput: cannot find bun-tput's executable; put its directory on PATH\n";
const LONE = `${folder({ "tput.sh": readFileSync(HELPERS, "latin1") })}/tput.sh`;

describe.each(SHELLS)("$name", (shell) => {
  test("with no executable and no cache, sourcing and -q are silent, and tput_shadow uses the system's tput", () => {
    const script = `set -eu; . ${LONE}; tput_print -n bold a; tput_has am || tput_var v -q cols; tput_run -q lines; tput_run -q bold
      echo $v; tput_shadow; tput -V | cut -d" " -f1`;
    expect(runScript(shell, script, { env: { PATH: SYSTEM_PATH, HOME: folder() } })).toEqual(
      success("a24\n80\nncurses\n"),
    );
  });

  test("it finds the executable behind a wrapper", () => {
    const bin = folder({ tput: `#!/bin/sh\nexec ${TPUT} "$@"\n` });
    chmodSync(`${bin}/tput`, 0o755);
    const env = { PATH: `${SYSTEM_PATH}:${bin}`, HOME: folder() };
    expect(runScript(shell, `. ${LONE}; ${ALL_PARTS}`, { env })).toEqual(ALL_PARTS_OUTPUT);
    expect(traced(shell, `. ${LONE}; ${ALL_PARTS}`, { env })).toMatchObject({ ...ALL_PARTS_OUTPUT, forks: 0 });
  });

  test("it passes over the system's tput, and says once if there is no other", () => {
    const script = `set -eu; . ${LONE}; tput_print bold hi; tput_var v -q bold; tput_run -V || tput_run -V || echo "[$v]$?"`;
    expect(runScript(shell, script, { env: { PATH: `${SYSTEM_PATH}:${dirname(TPUT)}` } }).out).toStartWith(
      "hi\nbun-tput ",
    );
    expect(runScript(shell, script, { env: { PATH: SYSTEM_PATH, HOME: folder() } })).toEqual({
      status: 0,
      out: "hi\n[]127\n",
      err: MISSING,
    });
  });

  test("--shell gives the same functions, and follows TERM", () => {
    const env = { XDG_CACHE_HOME: folder(), PATH: SYSTEM_PATH };
    const script = `set -eu; eval "$(${TPUT} --shell ${shell.dialect})"; ${ALL_PARTS}; TERM=vt52 tput_run el; tput_run -Tvt52 el el`;
    expect(runScript(shell, script, { env })).toEqual(success(`${ALL_PARTS_OUTPUT.out}\x1bK\x1bK\x1bK`));
    expect(
      runScript(shell, `eval "$(${TPUT} --shell ${shell.dialect})"; tput_run -q bold`, { env: { TERM: undefined } }),
    ).toEqual(success(""));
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

test.each([
  ["beside its front", `. ${HELPERS}`],
  ["alone", `. ${LONE}; tput_print bold a`],
  ["after TERM has changed", `. ${HELPERS}; TERM=vt100; tput_run smam`],
])("a first run loads what later ones do, with the file %s", (_, script) => {
  const env = { HOME: folder() };
  const load = () => runScript(SHELLS[0], `${script}; bash -c "$(declare -f); :" && declare -F`, { env });
  const first = load();
  expect([first.status, first.out.includes("_tput_usual"), first]).toEqual([0, true, load()]);
});

test("saved code does not run a front that has since become another user's", () => {
  const prefix = folder();
  cpSync(`${ROOT}/dist`, prefix, { recursive: true });
  const saved = `${folder({ saved: run([`${prefix}/bin/tput`, "--shell", "sh"]).out })}/saved`;
  const version = () => inDash(`. ${saved}; tput_run -V`, { env: { PATH: SYSTEM_PATH } }).status;
  expect(version()).toBe(0);
  run([...(process.getuid() === 0 ? [] : ["sudo"]), "chown", "12345", `${prefix}/bin/tput`]);
  expect(version()).toBe(127);
});

test.each(SHELLS)("$name loads from a path that is not ASCII, in any locale", (shell) => {
  const prefix = `${folder()}/caf\u00e9`;
  cpSync(`${ROOT}/dist`, prefix, { recursive: true });
  const PATH = shell.dialect === "sh" ? `${prefix}/bin:${SYSTEM_PATH}` : SYSTEM_PATH;
  for (const LC_ALL of ["C", "C.UTF-8", "xx_XX.UTF-8"]) {
    const script = '. "$0"; tput_run bold; tput_run -Tvt52 el';
    const { out } = run([...shell.argv, "-c", script, `${prefix}/share/tput/tput.sh`], { env: { PATH, LC_ALL } });
    expect(out, LC_ALL).toBe("\x1b[1m\x1bK");
  }
});
