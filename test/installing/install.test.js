// Every way to install the program, each run outside the checkout.
import { beforeAll, describe, expect, test } from "bun:test";
import { chmodSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { version } from "../../package.json";
import { codeBlocks } from "../support/docs.js";
import { Pty } from "../support/pty.js";
import { BUILD_LIMIT_MS, folder, PATH_WITH_BUN, ROOT, run, SCRIPT, SYSTEM_PATH, success } from "../support/run.js";
import { quote, runScript, SHELLS, tracedCommand } from "../support/shells.js";
import { copyOf, scriptTree } from "../support/trees.js";

const BOLD = success("\x1b[1m");
const packed = folder();
const tarball = `${packed}/bun-tput-${version}.tgz`;
const repository = folder();
const GIT_URL = `bun-tput@git+file://${repository}`;
/** npm 12 needs a newer Node than the machine may have, so it gets the one that builds the native front. */
const npmOf = (major) => [
  "env",
  `PATH=${ROOT}/.tools/node/bin:${process.env.PATH}`,
  `${ROOT}/.tools/npm-${major}/node_modules/.bin/npm`,
];
const NPM = npmOf(12);
/** Installing needs the registry's settings, so it keeps this process's environment. */
const INSTALLER = {
  ...process.env,
  PATH: PATH_WITH_BUN,
  TERM: "xterm-256color",
  TMPDIR: folder(),
  BUN_INSTALL_CACHE_DIR: folder(),
};

function must(argv, cwd) {
  const { status, out, err } = run(argv, { cwd, env: { ...INSTALLER, PWD: cwd }, timeout: BUILD_LIMIT_MS });
  if (status !== 0) throw new Error(`${argv.join(" ")}: ${out}${err}`);
  return out;
}

beforeAll(() => {
  must([...NPM, "pack", "--pack-destination", packed], ROOT);
  must(
    [
      "sh",
      "-c",
      `git ls-files -z -co --exclude-standard | tar --null --ignore-failed-read -T - -c | tar -x -C ${repository}`,
    ],
    ROOT,
  );
  must(
    ["sh", "-c", "git init -q && git add -A && git -c user.name=test -c user.email=test@localhost commit -qm test"],
    repository,
  );
});

function added(source) {
  const project = folder({ "package.json": "{}" });
  must(["bun", "add", source], project);
  const modules = `${project}/node_modules`;
  expect(readdirSync(`${modules}/.bin`)).toEqual(["tput"]);
  expect(run([`${modules}/bun-tput/bin/tput`, "bold"], { env: { PATH: PATH_WITH_BUN } })).toEqual(BOLD);
  return { bin: `${modules}/.bin`, helpers: `${modules}/bun-tput/src/shell/tput.sh`, PATH: PATH_WITH_BUN };
}

function copied(copy) {
  const prefix = copy(`${ROOT}/dist`, `${folder()}/a prefix`);
  return { bin: `${prefix}/bin`, helpers: `${prefix}/share/tput/tput.sh`, PATH: SYSTEM_PATH };
}

function installed() {
  const prefix = `${folder()}/it's a prefix`;
  must([`${ROOT}/scripts/install`, prefix], folder());
  return { bin: `${prefix}/bin`, helpers: `${prefix}/share/tput/tput.sh`, PATH: SYSTEM_PATH };
}

test("the package holds only what users need", () => {
  const tops = must(["tar", "-tzf", tarball], ROOT).match(/(?<=^package\/)[^/\n]+/gm);
  expect([...new Set(tops)].sort()).toEqual([
    "LICENSE",
    "NOTICE",
    "README.md",
    "bin",
    "completions",
    "docs",
    "examples",
    "man",
    "package.json",
    "src",
    "types",
  ]);
});

describe.each([
  ["bun add of the tarball", () => added(tarball)],
  ["the tarball on the oldest Bun", () => ({ ...added(tarball), PATH: `${ROOT}/.tools/oldest/bin:${SYSTEM_PATH}` })],
  ["bun add of a git URL", () => added(GIT_URL)],
  ["dist/ under a prefix, with no Bun", () => copied(copyOf)],
  ["the same with no native front", () => copied(scriptTree)],
  ["scripts/install", installed],
])("%s", (_, install) => {
  let place;
  const tput = (args, options, program = `${place.bin}/tput`) =>
    run([program, ...args], { ...options, env: { PATH: place.PATH, ...options?.env } });
  beforeAll(() => {
    place = install();
  }, BUILD_LIMIT_MS);

  test("it runs, with its dependencies, and a leading -- survives", () => {
    expect(tput(["--", "cuf", "-1"])).toEqual(success("\x1b[-1C"));
    expect(tput(["--help"]).out).toContain("--palette");
    expect(tput(["--man"]).out).toContain(".TH TPUT");
    expect(tput(["bold"], { env: { TERM: "wezterm" } })).toEqual(BOLD);
    expect(tput(["strip", "textwidth", "ab"], { input: BOLD.out })).toEqual(success("2\n"));
    expect(tput(["--export-entry"]).out).toEndWith("install_entry\n");
  });

  test("it needs no engine, once a script front has filled its cache", () => {
    const options = { env: { PATH: place.PATH, XDG_CACHE_HOME: folder() } };
    const argv = [`${place.bin}/tput`, "bold", "smam"];
    const isScript = readFileSync(argv[0], "latin1").startsWith("#!");
    expect([0, 1].map(() => tracedCommand(argv, options).programs.length > 0)).toEqual([isScript, false]);
  });

  test("it reads a key, and puts the modes back on a signal", async () => {
    using pty = new Pty();
    const script = `"$0" key; "$0" key & sleep 1; kill $!; wait $!; echo $?`;
    pty.type("\x1b[A");
    const { out } = await pty.run(["sh", "-c", script, `${place.bin}/tput`], {
      env: { PATH: place.PATH },
      stderr: pty.fd,
    });
    expect([out, pty.cooked]).toEqual(["up\n143\n", true]);
  });

  test("the working directory has no effect", () => {
    const hostile = folder({
      ".env": "COLUMNS=7",
      "bunfig.toml": 'preload = ["./p.ts"]',
      "p.ts": 'console.log("ran")',
    });
    const broken = folder({ "bunfig.toml": "{[{", "package.json": "{[{", "tsconfig.json": "{[{" });
    for (const cwd of [hostile, broken]) expect(tput(["cols", "bold"], { cwd })).toEqual(success(`80\n${BOLD.out}`));
    expect(tput(["-c", 'rmdir "$PWD"; exec "$0" bold el', `${place.bin}/tput`], { cwd: folder() }, "bash").out).toBe(
      "\x1b[1m\x1b[K",
    );
  });

  test("BUN_INSPECT_PRELOAD has no effect", () => {
    const env = { BUN_INSPECT_PRELOAD: `${folder({ "hook.js": 'console.log("ran")' })}/hook.js` };
    expect(tput(["-S"], { env, input: "bold" })).toEqual(BOLD);
  });

  test("links act as commands, and reset keeps its modes", () => {
    const links = folder();
    for (const name of ["clear", "init", "reset"]) symlinkSync(`${place.bin}/tput`, `${links}/${name}`);
    expect(tput(["-x"], {}, `${links}/clear`)).toEqual(success("\x1b[H\x1b[2J"));
    for (const name of ["init", "reset"]) {
      using pty = new Pty("raw -echo");
      const result = tput(["-c", `./${name}`], { cwd: links, stdin: pty.fd }, "sh");
      expect(pty.cooked).toBe(name === "reset");
      expect(result).toEqual(tput([name], { stdin: pty.fd }));
    }
  });

  test.each(SHELLS)("the helpers in $name use this executable", (shell) => {
    const PATH = shell.dialect === "sh" ? `${place.PATH}:${place.bin}` : place.PATH;
    const { out, err } = runScript(shell, `set -eu; . ${quote(place.helpers)}; tput_run bold; tput_run -V`, {
      env: { PATH },
    });
    expect([out.slice(0, 12), err]).toEqual([`${BOLD.out}bun-tput`, ""]);
  });
});

describe.each([
  ["the tarball", tarball],
  ["a git URL", GIT_URL],
])("%s", (_, source) => {
  // These are the options of the manual's line.
  const options = /^npm install -g (.*) "git/m.exec(codeBlocks("install.md", "## The package")[1].code)[1].split(" ");
  const npm = (major) => [...npmOf(major), "install", "--prefer-offline", "--no-audit", ...options];
  test.each([
    ["npm 11, global", (place) => [...npm(11), "--global", "--prefix", place], "bin"],
    ["npm 12, global", (place) => [...npm(12), "--global", "--prefix", place], "bin"],
    ["npm 12, local", () => npm(12), "node_modules/.bin"],
    ["Bun, global", (place) => ["env", `BUN_INSTALL=${place}`, "bun", "add", "--global"], "bin"],
    ["Bun, local", () => ["bun", "add"], "node_modules/.bin"],
  ])("with %s, the tput on PATH is ours, with its helpers and its man page", (_, installer, bin) => {
    const place = folder({ "package.json": "{}" });
    must([...installer(place), source], place);
    const script = 'tput -V; eval "$(tput --shell sh)"; tput_run bold; tput --man | mandoc | head -n 1';
    const { out, err } = run(["sh", "-c", script], { env: { PATH: `${place}/${bin}:${PATH_WITH_BUN}` } });
    expect([out.split("(1)")[0], err]).toEqual([`bun-tput ${version}\n${BOLD.out}TPUT`, ""]);
  });
});

describe.each([
  ["the tarball", () => `bun-tput@${tarball}`],
  ["a git URL", () => GIT_URL],
])("bunx of %s", (_, source) => {
  const bunx = (script, options) =>
    run(["bash", "-c", `tput() { bunx ${source()} "$@"; }; ${script}`], { env: INSTALLER, ...options });
  beforeAll(() => must(["bunx", source(), "-V"], folder()));

  test("it runs, and --shell works through it", () => {
    expect(bunx("tput -x -- cuf -1").out).toBe("\x1b[-1C");
    expect(bunx('eval "$(tput --shell bash)"; tput_run bold; tput_run -Tvt52 el').out).toBe("\x1b[1m\x1bK");
  });

  test("reset says that bunx will undo it, and what it names works", () => {
    using pty = new Pty("raw -echo");
    const { err } = bunx("tput reset; :", { stdout: pty.fd });
    expect(pty.cooked).toBe(false);
    const [, instead] = /^tput: bunx.* run this instead: (.*)\n/m.exec(err);
    expect(run(["sh", "-c", instead], { stdin: pty.fd, env: { PATH: PATH_WITH_BUN } }).err).toBe("");
    expect(pty.cooked).toBe(true);
    expect(bunx("tput reset", { stdout: pty.fd }).err).not.toContain("instead");
  });

  test("it says nothing where bunx leaves the modes alone", () => {
    using pty = new Pty("raw -echo");
    expect(bunx("tput reset", { stdin: pty.fd }).err).not.toContain("instead");
    expect(pty.cooked).toBe(true);
  });

  test("a bun in the working directory's node_modules is not run", () => {
    const cwd = folder({ "node_modules/.bin/bun": "#!/bin/sh\necho planted\n" });
    chmodSync(`${cwd}/node_modules/.bin/bun`, 0o755);
    expect(bunx("tput bold", { cwd }).out).toBe(BOLD.out);
  });
});

test.each([
  ["the tarball", () => tarball],
  ["a git URL", () => GIT_URL],
])("the library from %s passes a strict tsc that knows nothing of Bun", (_, source) => {
  const cwd = `${added(source()).bin}/../..`;
  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", erasableSyntaxOnly: true, types: [] };
  const use = `import { openTerminal, TputError, type Terminal } from "bun-tput";
    const terminal: Terminal = openTerminal();
    export const code = (error: unknown) => error instanceof TputError && error.code === "NO_TERM";
    export const red: string | undefined = terminal.string("setaf", "red");
    // @ts-expect-error
    terminal.flag(1);`;
  writeFileSync(`${cwd}/use.mts`, use);
  writeFileSync(`${cwd}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  expect(must(["bun", `${ROOT}/node_modules/.bin/tsc`], cwd)).toBe("");
});

describe("the package's script with no Bun", () => {
  const script = (args, PATH, program = SCRIPT) => run([program, ...args], { env: { PATH, HOME: folder() } });

  test("hands over to the next tput, past others like itself, and as a link too", () => {
    const { bin } = added(tarball);
    expect(script(["-V"], `${ROOT}/bin:${bin}:${ROOT}/bin:${SYSTEM_PATH}`).out).toStartWith("ncurses ");
    const link = `${folder()}/clear`;
    symlinkSync(SCRIPT, link);
    expect(script(["-x"], SYSTEM_PATH, link)).toEqual(success("\x1b[H\x1b[2J"));
  });

  const NEEDS_BUN = { status: 127, out: "", err: "tput: this needs Bun, and no bun on PATH runs\n" };

  test("says so when there is no other, or when it has an option that only ours knows", () => {
    expect([script(["bold"], `${ROOT}/bin`), script(["-x", "--doctor"], SYSTEM_PATH)]).toEqual([NEEDS_BUN, NEEDS_BUN]);
    expect(script(["--", "Cs", "--a"], SYSTEM_PATH)).toEqual(success("\x1b]12;--a\x07"));
  });

  test.each([
    ["a shim that fails", "#!/bin/sh\necho 'no version is chosen' >&2; exit 126\n"],
    ["an empty file", ""],
  ])("a bun that is %s counts as none", (_, text) => {
    const bin = folder({ bun: text });
    chmodSync(`${bin}/bun`, 0o755);
    expect(script(["bold"], `${bin}:${SYSTEM_PATH}`)).toEqual(BOLD);
  });

  test.each(SHELLS)("the helpers in $name pass no option of ours to ncurses, with a cache or without", (shell) => {
    const calls = "tput_run -q -Tvt52 el; tput_var v -Tvt52 el || tput_run -V || echo $?; tput_shadow; tput -Tvt52 el";
    const env = { HOME: folder(), PATH: `${ROOT}/bin:${SYSTEM_PATH}` };
    for (const _ of ["cold", "warm"]) {
      expect(runScript(shell, `. ${ROOT}/src/shell/tput.sh; ${calls}`, { env })).toEqual({
        status: 0,
        out: "127\n\x1bK",
        err: expect.stringMatching(/^tput: bun-tput's engine cannot start; .*bun.*\n$/),
      });
      run([SCRIPT, "bold"], { env: { ...env, PATH: PATH_WITH_BUN } });
    }
  });
});

test.each(["node-modules", "pnp"])("after yarn add with the linker %s, a project's scripts have our tput", (linker) => {
  const scripts = { colours: "tput setaf 1 && tput -V" };
  const project = folder({ "package.json": JSON.stringify({ scripts }), "yarn.lock": "" });
  const settings = {
    PATH: process.env.PATH,
    YARN_NODE_LINKER: linker,
    YARN_GLOBAL_FOLDER: folder(),
    YARN_ENABLE_TELEMETRY: "0",
    YARN_ENABLE_IMMUTABLE_INSTALLS: "0",
    YARN_NPM_REGISTRY_SERVER: must([...NPM, "config", "get", "registry"], project).trim(),
  };
  const yarn = [
    "env",
    ...Object.entries(settings).map((pair) => pair.join("=")),
    `${ROOT}/.tools/yarn/node_modules/.bin/yarn`,
  ];
  must([...yarn, "add", `bun-tput@file:${tarball}`], project);
  expect(must([...yarn, "colours"], project)).toBe(`\x1b[31mbun-tput ${version}\n`);
});
