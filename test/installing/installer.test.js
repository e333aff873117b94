// scripts/release, and the installer as it runs from the archive and from a clone.
import { beforeAll, describe, expect, test } from "bun:test";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { version } from "../../package.json";
import { codeBlocks } from "../support/docs.js";
import { Pty } from "../support/pty.js";
import {
  BUILD_LIMIT_MS,
  finished,
  folder,
  PATH_WITH_BUN,
  ROOT,
  run,
  SYSTEM_PATH,
  spawnOptions,
  success,
} from "../support/run.js";
import { inDash, runScript, SHELLS, traced } from "../support/shells.js";
import { BUSYBOX, PORTABLE } from "../support/subjects.js";
import { BEHIND_NATIVE, COPY_DIST, copyOf, pathWhereBuildIs, scriptTree } from "../support/trees.js";

const NAME = `bun-tput-${version}-linux-x64`;
const UNPACKED = `${folder()}/${NAME}`;
/** The archive without its self-test, which is most of an install's time, for the tests of paths and messages. */
const UNTESTED = folder();
/** The archive as it is for macOS, with no native front. */
const SCRIPT_ONLY = folder();
const UNTESTED_SCRIPT_ONLY = folder();
const ENGINE = "libexec/bun-tput/tput";

beforeAll(() => {
  expect(
    run([`${ROOT}/scripts/release`], { env: { PATH: PATH_WITH_BUN }, timeout: BUILD_LIMIT_MS }).status,
    "scripts/release",
  ).toBe(0);
  // As an administrator with a strict mask would unpack it.
  const unpack = `umask 027; tar --no-same-permissions -xzf ${ROOT}/release/${NAME}.tar.gz`;
  expect(run(["sh", "-c", unpack], { cwd: dirname(UNPACKED) })).toEqual(success(""));
  cpSync(UNPACKED, UNTESTED, { recursive: true });
  script(`${UNTESTED}/libexec/bun-tput/self-test`, ":");
  scriptTree(UNPACKED, SCRIPT_ONLY);
  scriptTree(UNTESTED, UNTESTED_SCRIPT_ONLY);
}, BUILD_LIMIT_MS);

const installing = (args, from = UNPACKED) => [`${BUSYBOX}/sh`, `${from}/install`, ...args];
const install = (args, env, from) => run(installing(args, from), { env: { PATH: BUSYBOX, ...env } });
const tree = (directory) => readdirSync(directory, { recursive: true }).sort();
const firstLine = (path) => readFileSync(path, "latin1").split("\n")[0];
const frontUnder = (prefix) => JSON.parse(run([`${prefix}/bin/tput`, "--doctor", "--json"]).out).front;

/** What a clone has that a build reads, with no .tools/. */
function sourceCopy() {
  const source = folder();
  const parts =
    "src scripts licences docs examples node_modules package.json bun.lock tsconfig.json README.md LICENSE NOTICE";
  run(["cp", "-a", ...parts.split(" "), source], { cwd: ROOT });
  return source;
}

function script(path, text) {
  rmSync(path, { force: true });
  writeFileSync(path, `#!/bin/sh\n${text}\n`, { mode: 0o755 });
}

test("the archive has one top directory with the tree, the installer and the manual, and its checksum is right", () => {
  expect(readdirSync(`${UNPACKED}/..`)).toEqual([NAME]);
  const manual = tree(`${ROOT}/dist/share/doc/bun-tput`).filter((path) => !/^(LICENSE|licences)/.test(path));
  expect(manual).toEqual(expect.arrayContaining(["README.md", "docs/helpers.md", "examples/deploy.sh"]));
  expect(tree(UNPACKED)).toEqual([...tree(`${ROOT}/dist`), ...manual, "install"].sort());
  expect(readFileSync(`${UNPACKED}/install`)).toEqual(readFileSync(`${ROOT}/scripts/install`));
  expect(run(["sha256sum", "-c", "SHA256SUMS"], { cwd: `${ROOT}/release` }).out).toContain(`${NAME}.tar.gz: OK\n`);
});

test("the docs' line checks the archive with busybox and with shasum, among other platforms' sums", () => {
  const cwd = folder({ SHA256SUMS: `${"0".repeat(64)}  other.tar.gz\n${readFileSync(`${ROOT}/release/SHA256SUMS`)}` });
  symlinkSync(`${ROOT}/release/${NAME}.tar.gz`, `${cwd}/${NAME}.tar.gz`);
  const [line] = codeBlocks("install.md")[0].code.split("\n");
  const [, onMac, elsewhere] = /write `(.*?)` for `(.*?)`/.exec(readFileSync(`${ROOT}/docs/install.md`, "utf8"));
  const ok = success(`${NAME}.tar.gz: OK\n`);
  expect(run(["sh", "-c", line], { cwd, env: { PATH: BUSYBOX } })).toEqual(ok);
  expect(run(["sh", "-c", line.replace(elsewhere, onMac)], { cwd })).toEqual(ok);
});

test("the man page says where the manual is, and an example runs from there", () => {
  const [directory] = /(?<=PREFIX)\/share\/doc\/bun-tput/.exec(
    readFileSync(`${UNPACKED}/share/man/man1/tput.1`, "utf8"),
  );
  const env = { PATH: `${UNPACKED}/bin:${SYSTEM_PATH}` };
  const { status, err } = run([`${UNPACKED}${directory}/examples/deploy.sh`], { env });
  expect([status, err]).toEqual([3, expect.stringContaining("tools: done\ntput: nobody can answer 'Project name?'")]);
});

test("the archive prints the same portable file", () => {
  expect(run([`${UNPACKED}/bin/tput`, "--portable"]).out === readFileSync(PORTABLE, "latin1")).toBe(true);
});

test("the archive has each licence that NOTICE names, and says where each source is", () => {
  const read = (name) => readFileSync(`${UNPACKED}/share/doc/bun-tput/${name}`, "utf8");
  const named = read("NOTICE").match(/[\w.-]+\.txt/g);
  expect([...named, "SOURCES"].sort()).toEqual(tree(`${UNPACKED}/share/doc/bun-tput/licences`));
  expect(read("licences/LGPL-2.0.txt")).toContain("GNU LIBRARY GENERAL PUBLIC LICENSE");
  expect(read("licences/SOURCES")).toMatch(
    /^Bun .*\/[\da-f]{40}\nJavaScriptCore: .*\/[\da-f]{40}\n.*\ncitty .*\npicocolors /,
  );
});

test(
  "NOTICE's steps build the engine from another Bun, and go on with no C compiler",
  () => {
    const [source, HOME, YOUR_BUN] = [sourceCopy(), folder(), `${folder()}/bun`];
    cpSync(process.execPath, YOUR_BUN, { dereference: true });
    const steps = readFileSync(`${ROOT}/NOTICE`, "utf8").match(/^ {2}("\$YOUR_BUN"|cp) .*/gm);
    const env = { HOME, YOUR_BUN, PATH: BUSYBOX };
    const { status, err } = run(["/bin/sh", "-ec", steps.join("\n")], { cwd: source, env, timeout: BUILD_LIMIT_MS });
    expect([status, err]).toEqual([
      0,
      expect.stringMatching(/^The native front needs a C compiler.*slower script front\.$/m),
    ]);
    expect(run([`${HOME}/.local/bin/tput`, "-Tvt52", "el"])).toEqual(success("\x1bK"));
  },
  BUILD_LIMIT_MS,
);

describe("where the native front cannot be built", () => {
  const source = sourceCopy();
  const scriptc = `${source}/.tools/scriptc`;
  const ONE_LINE = /^The native front could not be built \(.*GLIBC_2.34.*\); tput will be the slower script front\.$/m;

  // As on Debian 11, scriptc installs and then does not run.
  beforeAll(() => {
    mkdirSync(`${scriptc}/node_modules/scriptc/dist`, { recursive: true });
    for (const part of ["node", "scriptc/installed-version", "scriptc/node_modules/@scriptc"])
      symlinkSync(`${ROOT}/.tools/${part}`, `${source}/.tools/${part}`);
    writeFileSync(`${scriptc}/node_modules/scriptc/dist/bootstrap.js`, 'throw "Error: GLIBC_2.34 not found"');
  });

  test(
    "scripts/install says so in one line, and installs the script front",
    () => {
      const prefix = folder();
      const options = { env: { PATH: PATH_WITH_BUN }, timeout: BUILD_LIMIT_MS };
      const { status, err } = run([`${source}/scripts/install`, prefix], options);
      expect([status, err.replace(ONE_LINE, "LINE"), frontUnder(prefix)]).toEqual([0, "Building...\nLINE\n", "script"]);
    },
    BUILD_LIMIT_MS,
  );

  test("scripts/release writes an archive with the script front, which says so", () => {
    // This is the tree that the build in the test above gives.
    const PATH = pathWhereBuildIs(`${COPY_DIST}; mv "$2/${BEHIND_NATIVE}" "$2/bin/tput"; exit`);
    expect(run([`${source}/scripts/release`], { env: { PATH } })).toMatchObject({
      status: 0,
      out: expect.stringContaining("has the script front"),
    });
    expect(tree(`${source}/release`)).toEqual(["SHA256SUMS", `${NAME}.tar.gz`]);
    const notice = run(["tar", "-xOf", `${source}/release/${NAME}.tar.gz`, `${NAME}/NO-NATIVE-FRONT`]);
    expect(notice.out).toContain("has the script front");
  });
});

test("a release also has the native front by itself, with its checksum and notices", () => {
  const [cwd, front] = [`${ROOT}/release`, `bun-tput-${version}-front-linux-x64`];
  expect(run(["cmp", front, `${UNPACKED}/bin/tput`], { cwd })).toEqual(success(""));
  expect(run(["sha256sum", "-c", "SHA256SUMS"], { cwd }).out).toContain(`${front}: OK\n`);
  const notices = readFileSync(`${cwd}/${front}.notices.txt`, "utf8");
  for (const part of ["LICENSE", "NOTICE", "licences/musl.txt"])
    expect(notices).toContain(readFileSync(`${UNPACKED}/share/doc/bun-tput/${part}`, "utf8"));
});

test("the installed native front is the archive's, works once stripped, and goes without the archive", () => {
  const prefix = folder();
  install([prefix], {}, UNTESTED);
  expect(run(["cmp", `${prefix}/bin/tput`, `${UNPACKED}/bin/tput`])).toEqual(success(""));
  expect(run(["strip", `${prefix}/libexec/bun-tput/native-front`])).toEqual(success(""));
  expect(frontUnder(prefix)).toBe("native");
  expect(run([`${prefix}/libexec/bun-tput/uninstall`], { env: { PATH: BUSYBOX } })).toMatchObject({
    status: 0,
    err: "",
  });
  expect(tree(prefix)).toEqual([]);
});

test("an upgrade names both versions, and says what open shells and zsh's completion need", () => {
  const prefix = folder({ "bin/.keep": "" });
  script(`${prefix}/bin/tput`, "echo bun-tput 0.6.0");
  const upgrade = () => install([prefix], { SHELL: "/bin/zsh" }, UNTESTED).out;
  expect(upgrade()).toMatch(
    new RegExp(`^Upgraded bun-tput from 0.6.0 to ${version}.\nShells that are open.*\n.*zcompdump`),
  );
  expect(upgrade()).not.toContain("Upgraded");
});

const LINKED = [["bin"], ["share"], ["libexec"], ["bin", "share", "libexec"]];

test.each([...LINKED.map((links) => [links, UNPACKED]), [["bin"], SCRIPT_ONLY], [LINKED.at(-1), SCRIPT_ONLY]])(
  "where %j leads into a repository of dotfiles, all of it finds the rest (%#)",
  (links, from) => {
    const HOME = folder({ ".local/.keep": "" });
    for (const name of links) {
      mkdirSync(`${HOME}/dotfiles/${name}s/${name}`, { recursive: true });
      symlinkSync(`../dotfiles/${name}s/${name}`, `${HOME}/.local/${name}`);
    }
    const before = tree(`${HOME}/dotfiles`);
    expect(install([], { HOME }, from)).toMatchObject({ status: 0, err: "" });
    const env = { HOME, PATH: SYSTEM_PATH };
    const front = 'for bin in ~/.local/bin "$(cd -P ~/.local/bin; pwd)"; do "$bin/tput" -V; "$bin/tput" bold; done';
    expect(inDash(front, { env })).toEqual(success(`bun-tput ${version}\n\x1b[1m`.repeat(2)));
    expect(traced(SHELLS[2], "~/.local/bin/tput el", { env }).programs, "with no engine").toHaveLength(1);
    for (const shell of SHELLS) {
      const script = '. ~/.local/share/tput/tput.sh; tput_run -V; eval "$(tput_run --shell sh)"; tput_run -V';
      expect(runScript(shell, script, { env }), shell.name).toEqual(success(`bun-tput ${version}\n`.repeat(2)));
    }
    install(["--uninstall"], { HOME });
    expect(tree(`${HOME}/dotfiles`)).toEqual(before);
  },
);

test("an exported CDPATH leads no script astray", () => {
  const CDPATH = folder({ [`${NAME}/libexec/bun-tput/.keep`]: "", "scripts/.keep": "" });
  const from = (cwd, ...argv) => run(argv, { cwd, env: { CDPATH, PATH: PATH_WITH_BUN } });
  expect(from(dirname(UNPACKED), "sh", `${NAME}/install`, folder())).toMatchObject({ status: 0, err: "" });
  expect(from(dirname(UNPACKED), "sh", `${NAME}/libexec/bun-tput/self-test`)).toEqual(success(""));
  expect(from(ROOT, "scripts/run", "colors")).toEqual(success("256\n"));
  expect(from(ROOT, "scripts/bun", "--version")).toEqual(success(`${Bun.version}\n`));
  expect(from(ROOT, "scripts/release", "--wrong").err).toStartWith("release: Usage:");
  expect(run(["grep", "-rnF", '(cd "$(dirname', `${ROOT}/scripts`, `${ROOT}/.ci`]).out).toBe("");
});

test.each([
  [["~/a b"], { PREFIX: "/nonexistent" }],
  [[], { PREFIX: "~/a b/" }],
])("a ~ is the home, and an argument comes before PREFIX: %j %j", (args, env) => {
  const [HOME, cwd] = [folder(), folder()];
  expect(run(installing(args, UNTESTED), { cwd, env: { ...env, HOME } }).out).toContain('"$HOME/a b/bin:');
  expect([tree(cwd), readdirSync(`${HOME}/a b`).sort()]).toEqual([[], ["bin", "libexec", "share"]]);
});

test("under DESTDIR no file names the staging directory, and what is staged works once it is in place", () => {
  const [DESTDIR, PREFIX] = [folder(), `${folder()}/prefix`];
  expect(install([], { DESTDIR, PREFIX })).toMatchObject({ status: 0, err: "" });
  expect([run(["grep", "-rlF", DESTDIR, DESTDIR]).out, tree(dirname(PREFIX))]).toEqual(["", []]);
  copyOf(DESTDIR + PREFIX, PREFIX);
  install(["--uninstall"], { DESTDIR, PREFIX });
  expect(tree(DESTDIR + PREFIX)).toEqual([]);
  const script = `. ${PREFIX}/share/tput/tput.sh; tput_run -V`;
  expect(inDash(script, { env: { PATH: SYSTEM_PATH } })).toEqual(success(`bun-tput ${version}\n`));
  expect(firstLine(`${PREFIX}/${BEHIND_NATIVE}`), "the build machine's dash may not be there").toBe("#!/bin/sh");
});

test("the self-test passes on a terminal with no size, with busybox's stty", () => {
  using pty = new Pty("rows 0 cols 0");
  expect(run(pty.controlling(["sh", `${UNPACKED}/libexec/bun-tput/self-test`]), { env: { PATH: BUSYBOX } })).toEqual(
    success(""),
  );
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
  expect(install([prefix], {}, UNTESTED)).toMatchObject({
    status: 1,
    err: expect.stringContaining("bin/tput is not bun-tput's"),
  });
  expect(install(["--uninstall", prefix])).toMatchObject({
    status: 1,
    err: expect.stringContaining("nothing was installed"),
  });
  expect(install(["--force"])).toMatchObject({ status: 2, err: expect.stringContaining("Usage:") });
  expect(install(["~other/x"])).toMatchObject({
    status: 2,
    err: expect.stringContaining("cannot tell where ~other/x"),
  });
  expect(install(["PREFIX=/x"])).toMatchObject({ status: 2, err: expect.stringContaining("must come before") });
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
  install([prefix], {}, UNTESTED);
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
    return /Add these lines to (\S+):/.exec(run([`${UNTESTED}/install`], { env }).out)[1];
  };
  expect([named({ ".bashrc": "" }), named({ ".profile": "" })]).toEqual(["~/.bash_profile", "~/.profile"]);
});

test.each([
  ["with dash", ":", SCRIPT_ONLY, "bin/tput", "#!/usr/bin/dash", false],
  ["without dash", "rm /usr/bin/dash", SCRIPT_ONLY, "bin/tput", "#!/bin/sh", true],
  ["with dash and the native front", ":", UNPACKED, BEHIND_NATIVE, "#!/usr/bin/dash", false],
  ["without dash, but with the native front", "rm /usr/bin/dash", UNPACKED, BEHIND_NATIVE, "#!/bin/sh", false],
])("where /bin/sh is bash, %s", (_, change, from, front, line, advises) => {
  const [prefix, upper, work] = [folder(), folder(), folder()];
  const overlay = `mount -t overlay none -o lowerdir=/usr/bin,upperdir=${upper},workdir=${work} /usr/bin`;
  const steps = `${overlay}; ln -sf bash /usr/bin/sh; ${change}; ${from}/install ${prefix}; ${prefix}/bin/tput --doctor`;
  const { status, out } = run(["unshare", "--map-root-user", "--mount", "bash", "-ec", steps]);
  expect([status, firstLine(`${prefix}/${front}`)]).toEqual([0, line]);
  expect([out.includes("Installing dash"), out.includes("install dash, and run")]).toEqual([advises, advises]);
});

test.each([
  ["does not start", (front) => writeFileSync(front, "\x7fELF for another machine")],
  ["misreads an entry in a file", (front) => script(front, `[ -d ~/.terminfo ] || exec "\${0%/*}/../${ENGINE}" "$@"`)],
])("when the native front %s, the script front is installed", (_, spoil) => {
  const [copy, prefix] = [copyOf(UNPACKED), folder()];
  spoil(`${copy}/bin/tput`);
  const { status, err } = install([prefix], {}, copy);
  expect([status, frontUnder(prefix)]).toEqual([0, "script"]);
  expect(err).toMatch(/failed at the step "the native front agrees.*tput will be the slower script front\.\n$/s);
});

test.each(SHELLS)("$name stays open while one kind of tree replaces the other, and back", (shell) => {
  const [prefix, HOME] = [folder(), folder()];
  const calls = "tput_run smam; tput_run -Tvt52 el; tput bold; tput --doctor --json | grep -c native || :";
  const upgrade = (from) => `${from}/install ${prefix} >/dev/null; ${calls}`;
  install([prefix], {}, UNTESTED_SCRIPT_ONLY);
  const steps = `set -eu; . ${prefix}/share/tput/tput.sh; ${upgrade(UNTESTED)}; ${upgrade(UNTESTED_SCRIPT_ONLY)}`;
  expect(runScript(shell, steps, { env: { HOME, PATH: `${prefix}/bin:${SYSTEM_PATH}` } })).toEqual(
    success(["1", "0"].map((isNative) => `\x1b[?7h\x1bK\x1b[1m${isNative}\n`).join("")),
  );
  expect(tree(prefix)).not.toContain(BEHIND_NATIVE);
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
    expect(err).toMatch(new RegExp(`failed at the step "${step}"\n  wanted: [ -~\n]*nothing was changed\n$`));
  });

  test.each([
    ["the earlier version", () => prefix],
    ["nothing", folder],
  ])("if it fails only once it is in place, %s is there again", (_, choose) => {
    const [copy, target] = [folder(), choose()];
    const state = () => tree(target).map((path) => [path, statSync(`${target}/${path}`).ino]);
    const before = state();
    cpSync(UNPACKED, copy, { recursive: true });
    wrongAbout("*Smulx*", 'case $0 in */tree/*) exec "$0.real" "$@" ;; esac')(copy);
    const { status, out, err } = install([target], {}, copy);
    expect([status, out, state()]).toEqual([1, "", before]);
    expect(err).toMatch(/failed at the step "a built-in entry.*what was there before is back\n$/s);
  });
});

test.each([
  // The test of NOTICE's steps really builds a plain engine.
  ["does not build", `[ "$3" = --plain ] && ${COPY_DIST}; exit`],
  ["does not pass", `${COPY_DIST}; [ "$3" = --plain ] || echo exit 3 >"$2/${ENGINE}"; exit`],
])("in a clone, when the compiled engine %s, a plain one is installed", (_, building) => {
  const prefix = folder();
  const { status, err } = run([`${ROOT}/scripts/install`, prefix], { env: { PATH: pathWhereBuildIs(building) } });
  expect([status, err]).toEqual([0, expect.stringContaining("Building a plain one")]);
  expect(run([`${prefix}/bin/tput`, "-Tvt52", "el"])).toEqual(success("\x1bK"));
});
