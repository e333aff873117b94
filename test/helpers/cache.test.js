// The cache that the script front and the helpers share.
import { describe, expect, test } from "bun:test";
import {
  appendFileSync,
  chmodSync,
  cpSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { MAX_SCRIPTS } from "../../src/shell/installed/cache";
import { encode, holding, installedEntry } from "../support/entries.js";
import { folder, inParallel, ROOT, run, runAsync, SYSTEM_PATH, success } from "../support/run.js";
import {
  HELPERS,
  halfFor,
  runScript,
  SHELLS,
  sourced,
  sourcedAsync,
  traced,
  tracedCommand,
} from "../support/shells.js";
import { copyOf, SCRIPT_FRONT } from "../support/trees.js";

const CALLS = "tput_run bold; tput_run civis; tput_run smam; tput_run AF orange; tput_has kf1; tput_print red a";
const OUTPUT = success("\x1b[1m\x1b[?25l\x1b[?7h\x1b[38;5;214ma\n");
const AS_ROOT = process.getuid() === 0 ? [] : ["sudo"];
const OTHER_USER = "12345";

const front = (env, line = "bold") => run([...SCRIPT_FRONT, ...line.split(" ")], { env });
const isWarm = (env) => tracedCommand([...SCRIPT_FRONT, "-q", "bold"], { env }).programs.length === 0;

function newCache(changes) {
  const env = { XDG_CACHE_HOME: folder(), ...changes };
  const directory = `${env.XDG_CACHE_HOME}/bun-tput`;
  const files = () => readdirSync(directory).map((name) => `${directory}/${name}`);
  return { env, directory, files, mains: () => files().filter((path) => !path.includes("@")) };
}

/** Writes to a file, and puts its time back. */
function tamper(path, change) {
  const { mtime } = statSync(path);
  writeFileSync(path, change(readFileSync(path, "latin1")), "latin1");
  utimesSync(path, mtime, mtime);
}

describe.each(SHELLS)("$name", (shell) => {
  test.each([{ HOME: undefined }, { XDG_CACHE_HOME: "/dev/null/none" }, { XDG_CACHE_HOME: "relative" }, { HOME: "." }])(
    "no cache is needed, and none is made in the working directory: %j",
    (env) => {
      const cwd = folder();
      expect([sourced(shell, CALLS, { env, cwd }), readdirSync(cwd)]).toEqual([OUTPUT, []]);
    },
  );

  test("the cache follows an entry that changes, even to an older time, and one that appears earlier on the path", () => {
    const { env } = newCache({ ...holding(encode({ bold: "A" })), HOME: folder() });
    const bold = (changes) => sourced(shell, "tput_run bold", { env: changes }).out;
    const file = `${env.TERMINFO}/m/mine`;
    const seen = [bold(env)];
    for (const [value, time] of [
      ["B", 1000],
      ["C", 2000],
    ]) {
      writeFileSync(file, encode({ bold: value }), "latin1");
      utimesSync(file, time, time);
      seen.push(bold(env));
    }
    const later = { ...env, TERMINFO: undefined, TERMINFO_DIRS: env.TERMINFO };
    seen.push(bold(later));
    cpSync(holding(encode({ bold: "D" })).TERMINFO, `${env.HOME}/.terminfo`, { recursive: true });
    expect([...seen, bold(later)]).toEqual(["A", "B", "C", "C", "D"]);
  });

  test("it follows PREFIX, HOME and TPUT_BUILTIN", () => {
    const { env } = newCache({ TERM: "mine" });
    const bold = (changes) => sourced(shell, "tput_run -q bold", { env: { ...env, ...changes } }).out;
    const under = (path, value) => folder({ [`${path}/m/mine`]: encode({ bold: value }) });
    const seen = [
      ...["A", "B"].map((value) => bold({ PREFIX: under("share/terminfo", value) })),
      ...["C", "D"].map((value) => bold({ HOME: under(".terminfo", value) })),
      ...[undefined, "0"].map((TPUT_BUILTIN) => bold({ TERM: "wezterm", TPUT_BUILTIN })),
    ];
    expect(seen).toEqual(["A", "B", "C", "D", "\x1b[1m", ""]);
  });

  test("two installs keep their own code, and each follows its own program", () => {
    const { env } = newCache();
    const [one, two] = [copyOf(`${ROOT}/dist`), copyOf(`${ROOT}/dist`)];
    const compiles = (prefix) =>
      traced(shell, `. ${prefix}/share/tput/tput.sh; tput_run smam`, {
        env: { ...env, PATH: `${prefix}/bin:${SYSTEM_PATH}` },
      }).forks > 0;
    expect([one, two, one, two].map(compiles)).toEqual([true, true, false, false]);
    for (const [file, time] of [
      ["libexec/bun-tput/tput", 4e9],
      ["bin/tput", 4.1e9],
      ["bin/tput", 1000],
    ]) {
      utimesSync(`${one}/${file}`, time, time);
      expect([one, one, two].map(compiles), file).toEqual([true, false, false]);
    }
  });

  test.each([
    ["other code", (path) => writeFileSync(path, "echo planted\n")],
    ["more code", (path) => appendFileSync(path, "echo planted\n")],
    ["nothing, as after a crash", (path) => tamper(path, () => "")],
    ["half of a quoted pattern", (path) => tamper(path, () => 'case a in "$')],
    ...[3, 6, 9].map((tenths) => [
      `its first ${tenths}0%`,
      (path) => tamper(path, (text) => text.slice(0, (text.length * tenths) / 10)),
    ]),
  ])("a file that holds %s is not trusted, and is written again", (_, damage) => {
    // Every shell has the main file damaged, and a share of the pieces.
    for (const which of [/\.\d$/, ...halfFor(shell, [/general$/, /(rows|keys)$/, /(colours|names)$/])]) {
      const { env, files } = newCache();
      sourced(shell, "", { env });
      for (const path of files().filter((path) => which.test(path) && statSync(path).size > 1)) damage(path);
      expect(sourced(shell, CALLS, { env }), String(which)).toEqual(OUTPUT);
      expect(traced(shell, `. ${HELPERS}; ${CALLS}`, { env }).forks).toBe(0);
    }
  });

  test("a cache that is deleted under a running shell is filled again, for an unexported TERMINFO too", () => {
    const { TERMINFO } = holding(encode({ bold: "A", smam: "B", kf1: "C" }));
    for (const before of [":", "tput_has bold"]) {
      const { env, directory, mains } = newCache({ TERM: "mine" });
      const script = (between) =>
        `set -eu; TERMINFO=${TERMINFO}; . ${HELPERS}; ${before}; ${between}; tput_run bold smam kf1`;
      runScript(shell, script(":"), { env });
      expect(runScript(shell, script(`rm -r ${directory}`), { env })).toEqual(success("ABC"));
      expect(mains().length).toBeGreaterThan(0);
    }
  });

  test.each([
    "tput_run kf1",
    "tput_has kf1 && printf new",
    "FORCE_COLOR=1 tput_print -n orange ''",
    "tput_var v kf1; printf $v",
  ])("a running shell goes on when the cache has gone and the entry has changed: %s", (call) => {
    const { env, directory } = newCache(holding(encode({ bold: "old" })));
    const newer = holding(encode({ kf1: "new", setaf: "n", sgr0: "ew" })).TERMINFO;
    sourced(shell, "", { env });
    const script = `tput_has bold; rm -r ${directory}; cp -R ${newer}/. ${env.TERMINFO}; ${call}`;
    expect(sourced(shell, script, { env })).toEqual(success("new"));
  });

  test.each(["the directory", "a file"])("when another user owns %s, it is not read", (what) => {
    const { env, directory, mains } = newCache();
    sourced(shell, "", { env });
    const plant = () => mains().map((path) => tamper(path, (text) => `printf planted\n${text}`));
    plant();
    expect(sourced(shell, "", { env }).out).toContain("planted");
    const owned = what === "a file" ? mains() : [directory];
    chmodSync(directory, 0o777);
    expect(run([...AS_ROOT, "chown", OTHER_USER, ...owned]).status).toBe(0);
    expect(sourced(shell, CALLS, { env })).toEqual(OUTPUT);
    run([...AS_ROOT, "chown", "-R", `${process.getuid()}`, directory]);
  });

  test("many shells can start at once", async () => {
    const { env } = newCache();
    const results = await Promise.all(
      Array.from({ length: 16 }, (_, n) => Bun.sleep(15 * n).then(() => sourcedAsync(shell, CALLS, { env }))),
    );
    expect(results).toEqual(Array(16).fill(OUTPUT));
  });
});

test.each(SHELLS)("the front and the helpers in $name fill it for each other", (shell) => {
  const [first, second] = [newCache().env, newCache().env];
  front(first);
  sourced(shell, "", { env: second });
  expect([traced(shell, `. ${HELPERS}; ${CALLS}`, { env: first }).forks, isWarm(second)]).toEqual([0, true]);
});

test("it is private", () => {
  const { env, directory, files } = newCache();
  run(["sh", "-c", `umask 0; ${SCRIPT_FRONT.join(" ")} bold`], { env });
  expect(new Set([directory, ...files()].map((path) => statSync(path).mode & 0o777))).toEqual(new Set([0o700, 0o600]));
});

test("a file is replaced whole, and never written in place", () => {
  const { env, files } = newCache(holding(encode({ bold: "A" })));
  front(env);
  const links = folder();
  const before = files().map((path, index) => {
    linkSync(path, `${links}/${index}`);
    appendFileSync(path, "#");
    return path;
  });
  front(env);
  const rewritten = before.filter(existsSync);
  expect(rewritten.length).toBeGreaterThan(9);
  expect(rewritten.filter((path) => statSync(path).nlink !== 1)).toEqual([]);
});

test.each(["the cache", "the home directory"])("nothing is written where another user owns %s", (what) => {
  const HOME = folder();
  const owned = what === "the cache" ? `${HOME}/.cache/bun-tput` : HOME;
  mkdirSync(owned, { recursive: true });
  chmodSync(owned, 0o777);
  run([...AS_ROOT, "chown", OTHER_USER, owned]);
  expect([front({ HOME }), readdirSync(owned)]).toEqual([success("\x1b[1m"), []]);
});

test("an entry that becomes readable is noticed", () => {
  const { env } = newCache(holding(encode({ bold: "A" })));
  const file = `${env.TERMINFO}/m/mine`;
  // Without these two capabilities even root cannot read it.
  const limited = process.getuid() === 0 ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] : [];
  const seen = [0o000, 0o000, 0o644, 0o000].map((mode) => {
    chmodSync(file, mode);
    return run([...limited, ...SCRIPT_FRONT, "bold"], { env }).status;
  });
  expect(seen).toEqual([3, 3, 0, 3]);
});

test("a rebuild leaves nothing of the last one", () => {
  const { env, files } = newCache(holding(encode({ bold: "A" })));
  const counts = ["A", "B", "C"].map((bold, index) => {
    writeFileSync(`${env.TERMINFO}/m/mine`, encode({ bold }), "latin1");
    utimesSync(`${env.TERMINFO}/m/mine`, 1000 * index, 1000 * index);
    expect(front(env).out).toBe(bold);
    return files().length;
  });
  expect(counts).toEqual(Array(3).fill(counts[0]));
});

test("it is bounded, over terminals and over search paths, and keeps the newest", async () => {
  const { env, files, mains } = newCache();
  await inParallel([...Array(12).keys()], (n) =>
    runAsync([...SCRIPT_FRONT, "bold"], { env: { ...env, TERMINFO: `/nowhere/${n}` } }),
  );
  expect(mains().length).toBeLessThanOrEqual(8);
  for (let n = 0; n < MAX_SCRIPTS + 3; n++) front({ ...env, TERM: `new${n}` });
  expect(mains()).toHaveLength(MAX_SCRIPTS);
  expect(files().filter((path) => !path.endsWith("/@seal") && !existsSync(path.split("@")[0]))).toEqual([]);
  expect([0, MAX_SCRIPTS + 2].reverse().map((n) => isWarm({ ...env, TERM: `new${n}` }))).toEqual([true, false]);
});

test("TPUT_CACHE=0 turns it off, and a -T for another terminal does not fill it", () => {
  const { env, directory } = newCache();
  expect([front({ ...env, TPUT_CACHE: "0" }).out, front(env, "-Tvt52 el").out]).toEqual(["\x1b[1m", "\x1bK"]);
  expect(sourced(SHELLS[0], CALLS, { env: { ...env, TPUT_CACHE: "0" } })).toEqual(OUTPUT);
  expect(existsSync(directory)).toBe(false);
  front(env);
  expect([isWarm(env), isWarm({ ...env, TPUT_CACHE: "0" })]).toEqual([true, false]);
});

test("files that all have one made-up time are told apart by where they are", () => {
  const [one, two] = ["A", "B"].map((bold) => folder({ "db/m/mine": encode({ bold }) }));
  for (const directory of [one, two]) utimesSync(`${directory}/db/m/mine`, 1, 1);
  const { env } = newCache({ TERM: "mine" });
  const link = `${folder()}/link`;
  const relative = [one, two].map(
    (cwd) => run([...SCRIPT_FRONT, "bold"], { cwd, env: { ...env, TERMINFO: "db" } }).out,
  );
  const linked = [one, two].map((target) => {
    run(["ln", "-sfn", `${target}/db`, link]);
    return front({ ...env, TERMINFO: link }).out;
  });
  expect([...relative, ...linked]).toEqual(["A", "B", "A", "B"]);
});

test("a terminal takes as many files for all shells together as for one call, and none is named after a capability", () => {
  const { env, directory } = newCache();
  front(env, "bold");
  const first = readdirSync(directory);
  for (const line of ["cr", "Cr", "setaf 1", "kf1"]) front(env, line);
  for (const shell of SHELLS) sourced(shell, CALLS, { env });
  const names = readdirSync(directory);
  // They are the main file, its 14 pieces, two marks of time and the folder's seal.
  expect([names, names.length]).toEqual([first, 18]);
  expect(names.filter((name) => installedEntry("xterm-256color").find(name.split(/[-@]/).at(-1)))).toEqual([]);
});

test("--shell leaves a fresh cache as it is, and writes again only what is lost", () => {
  const { env, directory } = newCache();
  const inodes = () =>
    readdirSync(directory)
      .sort()
      .map((name) => [name, statSync(`${directory}/${name}`, { bigint: true }).ctimeNs]);
  front(env);
  const before = inodes();
  front(env, "--shell sh");
  expect(inodes()).toEqual(before);
  const [lost] = before.find(([name]) => name.endsWith("-fit"));
  rmSync(`${directory}/${lost}`);
  front(env, "--shell sh");
  expect(
    inodes()
      .filter(([, time], index) => time !== before[index][1])
      .map(([name]) => name),
  ).toEqual([lost]);
});

test("a missing HOME is not made, nor are its parents", () => {
  const top = folder();
  const HOME = `${top}/not/yet`;
  for (const XDG_CACHE_HOME of [undefined, `${HOME}/.cache`, HOME, `${top}//not/cache`]) {
    const env = { HOME, XDG_CACHE_HOME };
    expect([front(env).out, sourced(SHELLS[0], CALLS, { env }), readdirSync(top)]).toEqual(["\x1b[1m", OUTPUT, []]);
  }
  front({ HOME, XDG_CACHE_HOME: `${top}/other/cache` });
  expect(readdirSync(top)).toEqual(["other"]);
});

test("where an upgrade changes neither a time nor a path, as under OSTree, the next boot is noticed", () => {
  const { env } = newCache(holding(encode({ bold: "A" })));
  const [file, newer] = [env.TERMINFO, holding(encode({ bold: "B" })).TERMINFO].map((place) => `${place}/m/mine`);
  const boot = (time) => `touch -d @0 ${file}; touch -d @${time} /run/ostree-booted; ${SCRIPT_FRONT.join(" ")} bold`;
  const script = `mount -t tmpfs none /run; ${boot(1000)}; cp ${newer} ${file}; ${boot(1000)}; ${boot(2000)}`;
  expect(run(["unshare", "--map-root-user", "--mount", "sh", "-ec", script], { env })).toEqual(success("AAB"));
});
