// What version 0.1 left with its users must keep working. The fixtures are its own output, as installed under
// /opt/release-1; the cache's head lacks only its tests of freshness.
import { describe, expect, test } from "bun:test";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { folder, ROOT, run, SYSTEM_PATH, success } from "./support/run.js";
import { runScript, SHELLS } from "./support/shells.js";
import { Tmux } from "./support/tmux.js";

/** A prefix that holds the old files, and today's executable. */
function upgraded() {
  const prefix = folder({ "share/tput/.keep": "" });
  symlinkSync(`${ROOT}/dist/bin`, `${prefix}/bin`);
  symlinkSync(`${ROOT}/dist/libexec`, `${prefix}/libexec`);
  const place = (fixture, path) => {
    const text = Buffer.from(Bun.gunzipSync(readFileSync(`${import.meta.dir}/fixtures/release-1/${fixture}.gz`)));
    writeFileSync(path, text.toString("latin1").replaceAll("/opt/release-1", prefix), "latin1");
    return path;
  };
  return { prefix, place, env: { HOME: prefix, PATH: `${prefix}/bin:${SYSTEM_PATH}` } };
}

const CALLS = [
  ["tput_run smam", "\x1b[?7h"],
  ["tput_run kf1 AF 1", "\x1bOP\x1b[31m"],
  ["tput_run setaf red cuf 0x10", "\x1b[31m\x1b[16C"],
  ["tput_run rep 65 2 cup", "A\x1b[1b\x1b[%i%p1%d;%p2%dH"],
  ["tput_var v -Tvt52 el; printf %s $v", "\x1bK"],
  ["tput_has kf1 && ! tput_has kf99 && echo yes", "yes\n"],
  ["tput_print red a", "a\n"],
  ["TERM=vt52 tput_run el; tput_shadow; tput el", "\x1bK\x1b[K"],
];

describe.each(SHELLS)("$name", (shell) => {
  test("a saved --shell file serves its own terminal, and follows TERM through today's executable", () => {
    const { prefix, place, env } = upgraded();
    const load = `set -eu; . ${place(`saved-${shell.dialect}.sh`, `${prefix}/saved`)}; tput_run el; tput_run -Tansi el; TERM=xterm`;
    for (const [call, out] of CALLS) {
      expect(runScript(shell, `${load}; ${call}; ${call}`, { env: { ...env, TERM: "vt52" } }), call).toEqual(
        success(`\x1bK\x1b[K${out}${out}`),
      );
    }
  });

  test.each([
    ["its cache", ":"],
    ["no cache", "rm ~/core.sh ~/extras.sh"],
    ["the last part of its cache gone", "tput_has am; rm ~/extras.sh"],
  ])("a shell that was open during the upgrade goes on, with %s", (_, between) => {
    const { prefix, place, env } = upgraded();
    const options = { env: { ...env, TERM: "xterm" } };
    const load = `set -eu; . ${place("tput.sh", `${prefix}/share/tput/tput.sh`)}`;
    // With no old cache, the old tput.sh loads through today's executable.
    const [cache, bold] = runScript(shell, `${load}; echo "$_tput_cache"; tput_run bold`, options).out.split("\n");
    expect(bold).toBe("\x1b[1m");
    run(["mkdir", "-p", `${prefix}/.cache/bun-tput`]);
    place("cache-head.sh", cache);
    for (const [call, out] of CALLS) {
      for (const part of ["core", "extras"]) place(`cache-${part}.sh`, `${prefix}/${part}.sh`);
      const script = `${load}; : "$_tput_core_file"; ${between}; ${call}; ${call}`;
      expect(runScript(shell, script, options), call).toEqual(success(out + out));
    }
  });
});

test.each([
  ["tput.bash", ["bash", "--norc"]],
  ["_tput", ["zsh", "-f"]],
])("the saved completions %s still complete", async (file, argv) => {
  const { prefix, place, env } = upgraded();
  using tmux = new Tmux(argv, { env });
  tmux.type(`. ${place(file, `${prefix}/${file}`)}; PS1='> '; clear`, "Enter");
  await tmux.shows(/^>$/);
  tmux.type("tput setaf mag", "Tab");
  tmux.type("civ", "Tab");
  await tmux.shows(/^> tput setaf magenta civis$/);
});

test("the saved completions for fish still complete", () => {
  const { prefix, place, env } = upgraded();
  const script = `source ${place("tput.fish", `${prefix}/tput.fish`)}; complete -C 'tput civ'`;
  expect(run(["fish", "--no-config", "-c", script], { env })).toEqual(success("civis\thide the cursor\n"));
});
