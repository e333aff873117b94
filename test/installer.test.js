// scripts/release, and the installer as it runs from the archive and from a clone.
import { beforeAll, describe, expect, test } from "bun:test";
import { cpSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { version } from "../package.json";
import { Pty } from "./support/pty.js";
import { finished, folder, PATH_WITH_BUN, ROOT, run, SYSTEM_PATH, spawnOptions, success } from "./support/run.js";
import { runScript, SHELLS } from "./support/shells.js";

const NAME = `bun-tput-${version}-linux-x64`;
const UNPACKED = `${folder()}/${NAME}`;
const ENGINE = "libexec/bun-tput/tput";

/** A PATH with busybox and nothing else. */
const BUSYBOX = folder();

beforeAll(() => {
  run(["/bin/busybox", "--install", "-s", BUSYBOX]);
  expect(run([`${ROOT}/scripts/release`], { env: { PATH: PATH_WITH_BUN } }).status).toBe(0);
  // As an administrator with a strict mask would unpack it.
  const unpack = `umask 027; tar --no-same-permissions -xzf ${ROOT}/release/${NAME}.tar.gz`;
  expect(run(["sh", "-c", unpack], { cwd: dirname(UNPACKED) })).toEqual(success(""));
});

const installing = (args, from = UNPACKED) => [`${BUSYBOX}/sh`, `${from}/install`, ...args];
const install = (args, env, from) => run(installing(args, from), { env: { PATH: BUSYBOX, ...env } });
const tree = (directory) => readdirSync(directory, { recursive: true }).sort();
const firstLine = (path) => readFileSync(path, "latin1").split("\n")[0];

function script(path, text) {
  rmSync(path, { force: true });
  writeFileSync(path, `#!/bin/sh\n${text}\n`, { mode: 0o755 });
}

test("the archive has one top directory with the tree and the installer, and its checksum is right", () => {
  expect(readdirSync(`${UNPACKED}/..`)).toEqual([NAME]);
  expect(tree(UNPACKED)).toEqual([...tree(`${ROOT}/dist`), "install"].sort());
  expect(readFileSync(`${UNPACKED}/install`)).toEqual(readFileSync(`${ROOT}/scripts/install`));
  expect(run(["sha256sum", "-c", "SHA256SUMS"], { cwd: `${ROOT}/release` }).out).toContain(`${NAME}.tar.gz: OK\n`);
});

test("with only busybox it installs under ~/.local, upgrades while tput runs, and removes just what it installed", async () => {
  const HOME = folder({ ".local/bin/other": "", ".bashrc": "mine" });
  const before = tree(HOME);
  const lines = install([], { HOME, SHELL: "/bin/bash" }).out.replace(/^\S.*/gm, "");
  const env = { HOME, PATH: SYSTEM_PATH, TPUT_CACHE: "0" };
  const use = `${lines}\ntput -V; complete -p tput_run; tput_run bold`;
  expect(runScript(SHELLS[0], use, { env }).out).toMatch(/^bun-tput .*\ncomplete -F _tput_completion tput_run\n.\[1m$/);
  for (const shell of SHELLS) {
    expect(
      runScript(shell, ". ~/.local/share/tput/tput.sh; tput_run -V", { env }).out,
      "under cron's PATH",
    ).toStartWith("bun-tput ");
  }
  const running = Bun.spawn([`${HOME}/.local/bin/tput`, "-S"], spawnOptions({ env, stdin: "pipe" }));
  expect(install([], { HOME, SHELL: "/bin/zsh" })).toMatchObject({ status: 0, out: expect.stringContaining("fpath=") });
  running.stdin.write("colors");
  await running.stdin.end();
  expect(await finished(running)).toEqual(success("256\n"));
  expect(install(["--uninstall"], { HOME }).status).toBe(0);
  expect(tree(HOME).filter((path) => !/^\.(bun|cache)/.test(path))).toEqual(before);
});

test("it refuses to replace another program's file, and what it cannot understand", () => {
  const prefix = folder({ "bin/tput": "theirs" });
  expect(install([prefix])).toMatchObject({ status: 1, err: expect.stringContaining("bin/tput is not bun-tput's") });
  expect(install(["--uninstall", prefix])).toMatchObject({
    status: 1,
    err: expect.stringContaining("nothing was installed"),
  });
  expect(install(["--force"])).toMatchObject({ status: 2, err: expect.stringContaining("Usage:") });
  expect(tree(prefix)).toEqual(["bin", "bin/tput"]);
});

test("under a strict mask, other users can still use it, and on a terminal it leaves no trace there", () => {
  using pty = new Pty("rows 31 cols 99 -icrnl erase ^H susp undef");
  const [prefix, state] = [`${folder()}/new/prefix`, pty.state()];
  pty.type("typed\n");
  const { status } = run(pty.controlling(["sh", "-c", 'umask 027; exec "$@"', "sh", ...installing([prefix])]));
  const modes = ["..", ".", ...tree(prefix)].map((path) => statSync(`${prefix}/${path}`).mode & 0o777);
  expect([status, new Set(modes)]).toEqual([0, new Set([0o755, 0o644])]);
  expect([pty.state(), pty.received(), pty.unread()]).toEqual([state, "typed\r\n", "typed\n"]);
});

test("uninstalling removes the links that would dangle in its own bin, and names the others", () => {
  const [prefix, elsewhere] = [folder(), folder()];
  install([prefix]);
  symlinkSync("tput", `${prefix}/bin/clear`);
  symlinkSync("/usr/bin/reset", `${prefix}/bin/reset`);
  symlinkSync(`${prefix}/bin/tput`, `${elsewhere}/reset`);
  const { out } = install(["--uninstall", prefix], { PATH: `${prefix}/bin:${elsewhere}:${BUSYBOX}` });
  expect(tree(prefix)).toEqual(["bin", "bin/reset"]);
  expect(out).toStartWith(`Removed the link ${prefix}/bin/clear.\nRemove the link ${elsewhere}/reset:`);
});

test("for bash on macOS it names the file that a login shell reads", () => {
  const mock = folder();
  script(`${mock}/uname`, "echo Darwin");
  const named = (files) => {
    const env = { HOME: folder(files), SHELL: "/bin/bash", PATH: `${mock}:${SYSTEM_PATH}` };
    return /Add these lines to (\S+):/.exec(run([`${UNPACKED}/install`], { env }).out)[1];
  };
  expect([named({ ".bashrc": "" }), named({ ".profile": "" })]).toEqual(["~/.bash_profile", "~/.profile"]);
});

test.each([
  ["with dash", ":", "#!/usr/bin/dash", false],
  ["without dash", "rm /usr/bin/dash", "#!/bin/sh", true],
])("where /bin/sh is bash, %s", (_, change, line, advises) => {
  const [prefix, upper, work] = [folder(), folder(), folder()];
  const overlay = `mount -t overlay none -o lowerdir=/usr/bin,upperdir=${upper},workdir=${work} /usr/bin`;
  const steps = `${overlay}; ln -sf bash /usr/bin/sh; ${change}; ${UNPACKED}/install ${prefix}; ${prefix}/bin/tput --doctor`;
  const { status, out } = run(["unshare", "--map-root-user", "--mount", "bash", "-ec", steps]);
  expect([status, firstLine(`${prefix}/bin/tput`)]).toEqual([0, line]);
  expect([out.includes("Installing dash"), out.includes("install dash, and run")]).toEqual([advises, advises]);
});

describe("a tree that does not work here replaces nothing, and the step is named", () => {
  const prefix = folder();
  const contents = () => tree(prefix).map((path) => [path, statSync(`${prefix}/${path}`).ino]);
  beforeAll(() => install([prefix]));

  /** An engine that is wrong only about the arguments that match. */
  const wrongAbout = (pattern, answer) => (copy) => {
    cpSync(`${UNPACKED}/${ENGINE}`, `${copy}/${ENGINE}.real`);
    script(`${copy}/${ENGINE}`, `case $* in ${pattern}) ${answer} ;; *) exec "$0.real" "$@" ;; esac`);
  };

  test.each([
    ["the engine starts", (copy) => writeFileSync(`${copy}/${ENGINE}`, "\x7fELF for another machine")],
    ["a built-in entry gives its bytes", wrongAbout("*Smulx*", "printf '\\033[2J'")],
    ["the front agrees with the engine", wrongAbout("'csr 1 20 kcuu1'", "echo other")],
    [
      "the helpers agree with the engine in sh",
      (copy) => writeFileSync(`${copy}/share/tput/tput.sh`, "tput_run() { :; }\n"),
    ],
    ["the size agrees with stty's", wrongAbout("'lines cols'", "echo 24; echo 80")],
    ["the modes agree with stty's", wrongAbout("--print-modes", "echo icanon; echo -echo")],
  ])("%s", (step, spoil) => {
    const [copy, before] = [folder(), contents()];
    cpSync(UNPACKED, copy, { recursive: true });
    spoil(copy);
    using pty = new Pty();
    const { status, err } = run(pty.controlling(installing([prefix], copy)), { env: { PATH: BUSYBOX } });
    expect([status, contents()]).toEqual([1, before]);
    expect(err).toMatch(new RegExp(`failed at the step "${step}"\n[ -~\n]*nothing was changed\n$`));
  });
});

test.each([
  ["does not build", "exit 1"],
  ["does not pass", `cp -R ${ROOT}/dist "$2"; echo exit 3 >"$2/${ENGINE}"; exit`],
])("in a clone, when the compiled engine %s, a plain one is installed", (_, failure) => {
  const [prefix, mock] = [folder(), folder()];
  script(`${mock}/bun`, `case $1:$3 in scripts/build.ts:) ${failure} ;; esac; exec ${process.execPath} "$@"`);
  const { status, err } = run([`${ROOT}/scripts/install`, prefix], { env: { PATH: `${mock}:${SYSTEM_PATH}` } });
  expect([status, err]).toEqual([0, expect.stringContaining("Building a plain one")]);
  expect(run([`${prefix}/bin/tput`, "-Tvt52", "el"])).toEqual(success("\x1bK"));
});
