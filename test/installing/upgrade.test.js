// What earlier versions left with their users must keep working. The fixtures are their own output, as installed under
// /opt/release-N for version 0.N. The cache files lack only their tests of freshness.
import { describe, expect, test } from "bun:test";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { Pty } from "../support/pty.js";
import { folder, ROOT, run, SYSTEM_PATH, success } from "../support/run.js";
import { HELPERS, halfFor, runScript, SHELLS, scriptCommand } from "../support/shells.js";
import { PORTABLE } from "../support/subjects.js";
import { Tmux } from "../support/tmux.js";

const FIXTURES = `${import.meta.dir}/../fixtures`;

const RELEASES = [1, 2, 3, 4, 5, 6, 7];
const since = (first) => RELEASES.filter((release) => release >= first);

/** Each case runs in one shell for each release, and in the next shell for the next release. */
const inTurn = (shell, release, cases) =>
  cases.filter((_, index) => (index + SHELLS.indexOf(shell) + release) % SHELLS.length === 0);

/** A prefix that has today's executable. `place` writes one of the release's files, and gives its path. */
function upgraded(release = 1) {
  const prefix = folder({ "share/tput/.keep": "" });
  symlinkSync(`${ROOT}/dist/bin`, `${prefix}/bin`);
  symlinkSync(`${ROOT}/dist/libexec`, `${prefix}/libexec`);
  if (release > 1) run(["tar", "-xzf", `${FIXTURES}/release-${release}.tar.gz`, "--no-same-owner", "-C", prefix]);
  const read = (fixture) =>
    release === 1
      ? Buffer.from(Bun.gunzipSync(readFileSync(`${FIXTURES}/release-1/${fixture}.gz`)))
      : readFileSync(`${prefix}/${fixture}`);
  const place = (fixture, path) => {
    writeFileSync(path, read(fixture).toString("latin1").replaceAll(`/opt/release-${release}`, prefix), "latin1");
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
  test.each(RELEASES)(
    "a --shell file of release %d serves its terminal, and follows TERM through today's executable",
    (release) => {
      const { prefix, place, env } = upgraded(release);
      const load = `set -eu; . ${place(`saved-${release >= 3 ? "sh" : shell.dialect}.sh`, `${prefix}/saved`)}; tput_run el; tput_run -Tansi el; TERM=xterm`;
      for (const [call, out] of halfFor(shell, CALLS)) {
        expect(runScript(shell, `${load}; ${call}; ${call}`, { env: { ...env, TERM: "vt52" } }), call).toEqual(
          success(`\x1bK\x1b[K${out}${out}`),
        );
      }
    },
  );

  test.each([
    ["its cache", ":"],
    ["no cache", "rm ~/core.sh ~/extras.sh"],
    ["the last part of its cache gone", "tput_has am; rm ~/extras.sh"],
  ])("a shell of release 1 that was open during the upgrade goes on, with %s", (_, between) => {
    const { prefix, place, env } = upgraded();
    const options = { env: { ...env, TERM: "xterm" } };
    const load = `set -eu; . ${place("tput.sh", `${prefix}/share/tput/tput.sh`)}`;
    // With no old cache, the old tput.sh loads through today's executable.
    const [cache, bold] = runScript(shell, `${load}; echo "$_tput_cache"; tput_run bold`, options).out.split("\n");
    expect(bold).toBe("\x1b[1m");
    run(["mkdir", "-p", `${prefix}/.cache/bun-tput`]);
    place("cache-head.sh", cache);
    for (const [call, out] of halfFor(shell, CALLS)) {
      for (const part of ["core", "extras"]) place(`cache-${part}.sh`, `${prefix}/${part}.sh`);
      const script = `${load}; : "$_tput_core_file"; ${between}; ${call}; ${call}`;
      expect(runScript(shell, script, options), call).toEqual(success(out + out));
    }
  });

  test.each([
    ["its cache", ":", ":"],
    ["no cache", ":", "rm -r ~/.cache"],
    ["the last part of its cache gone", "tput_has am; tput_var v el", "rm -r ~/.cache"],
  ])("a shell of release 2 that was open during the upgrade goes on, with %s", (_, before, between) => {
    for (const [call, out] of halfFor(shell, CALLS)) {
      const { env } = upgraded(2);
      const script = `set -eu; . ~/share/tput/tput.sh; [ "$_tput_key" != xterm::::upgrade ]; ${before}; ${between}; ${call}; ${call}`;
      expect(runScript(shell, script, { env: { ...env, TERM: "xterm" } }), call).toEqual(success(out + out));
    }
  });

  test("the tput function of release 2 goes on, also when today's helpers are sourced over it", () => {
    for (const between of ["rm -r ~/.cache", `. ${HELPERS}`]) {
      // The front that it found when it was loaded was a script, as in all releases of that time.
      const load = `ln -sfn ${ROOT}/bin ~/bin; . ~/share/tput/tput.sh; tput_shadow; ln -sfn ${ROOT}/dist/bin ~/bin`;
      const script = `set -eu; ${load}; ${between}; PATH=; tput smam; tput el; TERM=vt52 tput el`;
      expect(runScript(shell, script, { env: { ...upgraded(2).env, TERM: "xterm" } })).toEqual(
        success("\x1b[?7h\x1b[K\x1bK"),
      );
    }
  });

  test.each(
    since(3).flatMap((release) => [
      [release, "its cache", ":"],
      [release, "no cache", "rm -r ~/.cache"],
    ]),
  )("a shell of release %d that was open during the upgrade goes on, with %s", (release, _, between) => {
    for (const [call, out] of inTurn(shell, release, CALLS)) {
      const script = `set -eu; . ~/share/tput/tput.sh; [ $_tput_version = 0.${release}.0 ]; ${between}; ${call}; ${call}`;
      expect(runScript(shell, script, { env: { ...upgraded(release).env, TERM: "xterm" } }), call).toEqual(
        success(out + out),
      );
    }
  });

  test.each([
    ["all along", ":"],
    ["until its cache goes", "rm -r ~/.cache; tput_var v smam"],
    ["until today's are sourced", `. ${HELPERS}`],
  ])("a screen of release 3 takes keys and is left, with its own helpers %s", async (_, between) => {
    using pty = new Pty();
    const before = pty.state();
    pty.type("\x1b[Ax");
    const script = `set -eu; . ~/share/tput/tput.sh; tput_enter screen keys hide-cursor; [ $_tput_version = 0.3.0 ]; tput_key k
      ${between}; tput_key l; stty -a | grep -c ' -echo '; tput_leave; echo $k $l`;
    const { shown, ...result } = await pty.run(scriptCommand(shell, script), {
      env: { ...upgraded(3).env, TERM: "xterm" },
      stdin: pty.fd,
    });
    expect([result, pty.state()]).toEqual([success("1\nup x\n"), before]);
    expect(shown.match(/\?(1049|25)[hl]/g).sort()).toEqual(["?1049h", "?1049l", "?25h", "?25l"]);
  });

  const MENUS = [
    ["all along", "share/tput/tput.sh", ":"],
    ["until its cache goes", "share/tput/tput.sh", "rm -r ~/.cache; tput_var v smam"],
    ["until today's are sourced", "share/tput/tput.sh", `. ${HELPERS}`],
    ["until today's portable file is", "share/tput/tput.sh", `. ${PORTABLE}`],
    ["from its portable file, until today's are sourced", "portable.sh", `. ${HELPERS}`],
    ["from its portable file, until today's is", "portable.sh", `. ${PORTABLE}`],
  ];

  test.each(since(4).flatMap((release) => halfFor(shell, MENUS).map((menu) => [release, ...menu])))(
    "a menu of release %d goes on inside tput_with, with its own helpers %s",
    async (release, _, file, between) => {
      using pty = new Pty();
      const before = pty.state();
      pty.type("\x1b[Ax\x1b[B");
      const script = `set -eu; . ~/${file}; tput_shadow; tput_enter screen keys; tput_key k
      ask() { ${between}; tput_key l; }; tput_with hide-cursor -- ask; tput_key m; tput cup 1 2 fit left 2 abc
      stty -a | grep -c ' -echo '; tput_leave; echo $k $l $m`;
      const { shown, ...result } = await pty.run(scriptCommand(shell, script), {
        env: { ...upgraded(release).env, TERM: "xterm", LANG: "C" },
        stdin: pty.fd,
      });
      expect([result, pty.state()]).toEqual([success("\x1b[2;3Ha~1\nup x down\n"), before]);
      expect(shown.match(/\?(1049|25)[hl]/g)).toEqual(["?1049h", "?25l", "?25h", "?1049l"]);
    },
  );

  test("release 4's portable file still hands over to today's executable, and loads over today's helpers", () => {
    const script = `set -eu; . ${HELPERS}; tput_run smam; . ~/portable.sh; tput_run kf1 title a; tput_print red b`;
    expect(runScript(shell, script, { env: upgraded(4).env })).toEqual(success("\x1b[?7h\x1bOP\x1b]2;a\x07b\n"));
  });

  test.each(since(5))(
    "release %d's parts add up, hand over to today's executable, and leave today's helpers",
    (release) => {
      const parts = "for part in fit style screen run; do . ~/portable-$part.sh; done";
      const calls = "tput_run kf1 fit left 2 a; tput_print red b; tput_leave";
      for (const [before, after] of [
        [":", ":"],
        [`. ${HELPERS}`, "tput_draw"],
        [`. ${PORTABLE}`, "tput_draw"],
      ]) {
        const script = `set -eu; ${before}; ${parts}; ${calls}; ${after}`;
        expect(runScript(shell, script, { env: upgraded(release).env })).toEqual(success("\x1bOPa b\n"));
      }
    },
  );

  const STEPS = [
    ["its cache", "share/tput/tput.sh", ":"],
    ["no cache", "share/tput/tput.sh", "rm -r ~/.cache"],
    ["today's code loaded by another helper", "share/tput/tput.sh", "rm -r ~/.cache; tput_var v smam"],
    ["today's helpers sourced over them", "share/tput/tput.sh", `. ${HELPERS}`],
    ["its portable part", "portable-ask.sh", ":"],
  ];

  test.each(since(6).flatMap((release) => STEPS.map((step) => [release, ...step])))(
    "release %d's helpers run each step once, under the host's options, and ask, with %s",
    async (release, _, file, between) => {
      const { prefix, env } = upgraded(release);
      const script = `TERM=xterm; . ${prefix}/${file}; ${between}; [ -z "\${ZSH_VERSION-}" ] || setopt extended_glob
      work() { [ -z "\${ZSH_VERSION-}" ] || [[ -o extended_glob ]] && echo ran >>~/log; echo why; return 3; }
      tput_spin One work; one=$?; two=$(tput_spin Two echo out); tput_spin Wrong 2>/dev/null; wrong=$?
      tput_choose item Which a b; echo "$one $two $wrong $item $(cat ~/log)"
      stops() { false; echo went on; }; (set -e; tput_spin Three stops); sleep 60`;
      using tmux = new Tmux(scriptCommand(shell, script), { env });
      await tmux.shows(/Which.*a.*b/s);
      tmux.type("", "Down", "Enter");
      await tmux.shows(
        /^why\nOne: failed \(status 3\)\nTwo: done\nWhich b\n3 out 2 b ran\nThree: failed \(status 1\)$/,
      );
    },
  );

  test("a copy of release 2's tput.sh loads through today's executable", () => {
    const script = "set -eu; . ~/share/tput/tput.sh; tput_shadow; tput el; tput_var v smam; printf %s $v";
    expect(runScript(shell, script, { env: upgraded(2).env })).toEqual(success("\x1b[K\x1b[?7h"));
  });
});

test.each(
  RELEASES.flatMap((release) => [
    ["tput.bash", release, ["bash", "--norc"]],
    ["_tput", release, ["zsh", "-f"]],
  ]),
)("the completions %s of release %d still complete", async (file, release, argv) => {
  const { prefix, place, env } = upgraded(release);
  using tmux = new Tmux(argv, { env });
  tmux.type(`. ${place(file, `${prefix}/${file}`)}; PS1='> '; clear`, "Enter");
  await tmux.shows(/^>$/);
  tmux.type("tput setaf mag", "Tab");
  tmux.type("civ", "Tab");
  await tmux.shows(/^> tput setaf magenta civis$/);
});

test.each(RELEASES)("the fish completions of release %d still complete", (release) => {
  const { prefix, place, env } = upgraded(release);
  const script = `source ${place("tput.fish", `${prefix}/tput.fish`)}; complete -C 'tput civ'`;
  expect(run(["fish", "--no-config", "-c", script], { env })).toEqual(success("civis\thide the cursor\n"));
});

test("in release 3's helpers, today's engine still gives resize, and puts the terminal back for Ctrl-Z", async () => {
  const { prefix, env } = upgraded(3);
  const script = `. ${prefix}/share/tput/tput.sh; tput_enter screen keys; while tput_key k; do echo "<$k>"; done`;
  using tmux = new Tmux(["PS1=>", "TERM=xterm", "dash"], { env });
  tmux.type(`sh ${folder({ script })}/script`, "Enter");
  await tmux.runs(/libexec.*--screen.--.key/);
  tmux.call("resize-window", "-x", "70");
  await tmux.shows(/<resize>/);
  tmux.type("", "C-z");
  await tmux.shows(/Stopped.*\n>$/s);
  await tmux.isCooked();
  expect(tmux.format("alternate_on")).toEqual({ alternate_on: 0 });
});
