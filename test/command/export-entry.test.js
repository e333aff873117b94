import { expect, test } from "bun:test";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { builtinNames } from "../../src/store/builtin";
import { encode } from "../../src/terminfo/encode";
import { Entry } from "../../src/terminfo/entry";
import * as entries from "../support/entries.js";
import { folder, ncurses, run, success, tput } from "../support/run.js";

/** A machine with busybox and nothing else. */
const BUSYBOX_ONLY = folder();
for (const name of ["sh", "mkdir", "mv", "rm", "wc"]) symlinkSync("/bin/busybox", `${BUSYBOX_ONLY}/${name}`);

function install(script, HOME = folder(), before = "") {
  return { HOME, ...run([`${BUSYBOX_ONLY}/sh`], { input: before + script, env: { HOME, PATH: BUSYBOX_ONLY } }) };
}

const exported = (line, env) => tput(`--export-entry ${line}`, { env }).out;
const filesIn = (HOME) =>
  readdirSync(HOME, { recursive: true, withFileTypes: true })
    .flatMap((file) => (file.isDirectory() ? [] : `${file.parentPath}/${file.name}`.slice(HOME.length + 1)))
    .sort();
/** As one text, since comparing a million objects is slow. */
const listing = (capabilities) =>
  capabilities
    .map(({ type, name, extended, value }) => `${type} ${name} ${extended} ${typeof value} ${value}`)
    .sort()
    .join("\n");

test("every entry in the database comes back from the encoder whole, in both formats", () => {
  for (const name of entries.INSTALLED.keys()) {
    const entry = entries.installedEntry(name);
    const again = (bytes) => new Entry(encode(entry.names.join("|"), entry.capabilities(), bytes));
    const clamped = (each) => (each.value > 32767 && each.type === "number" ? { ...each, value: 32767 } : each);
    const [original, wide] = [entry.capabilities(), again(4)];
    expect([wide.names, listing(wide.capabilities())], name).toEqual([entry.names, listing(original)]);
    expect(listing(again(2).capabilities()), name).toBe(listing(original.map(clamped)));
  }
});

test("ncurses reads a sample of them as it reads the originals", () => {
  const names = [...entries.INSTALLED.keys()].filter(
    (name, index) => index % 25 === 0 && !entries.installedEntry(name).has("gn"),
  );
  // The encoder drops what is cancelled, which means the same as absent.
  const source = (directory, name) =>
    run(["infocmp", "-x", "-1", "-q", ...directory, name])
      .out.replace(/^\t\w+@,\n/gm, "")
      .replace("pairs#0x10000", "pairs#0x7fff");
  for (const name of [...names, "xterm-256color", "tmux-direct"]) {
    const { HOME } = install(exported(`-T${name}`));
    expect(source(["-A", `${HOME}/.terminfo`], name)).toBe(source([], name));
  }
});

test("a built-in entry becomes known to ncurses, in both layouts, with no tic on PATH", () => {
  const { HOME, status, err } = install(exported("", { TERM: "xterm-ghostty" }));
  expect([status, err]).toEqual([0, "installed xterm-ghostty in ~/.terminfo\n"]);
  expect(filesIn(HOME)).toEqual([".terminfo/78/xterm-ghostty", ".terminfo/x/xterm-ghostty"]);
  expect(ncurses("-Txterm-ghostty Smulx 3 colors longname", { env: { HOME } })).toEqual(
    success("\x1b[4:3m256\nGhostty"),
  );
});

test.each(builtinNames())("%s is in the format, and within the size, that old ncurses reads", (name) => {
  const script = run(entries.withoutDatabase(["tput", "--export-entry", "-T", name])).out;
  const bytes = readFileSync(`${install(script).HOME}/.terminfo/${name[0]}/${name}`);
  expect(bytes.readUInt16LE(0)).toBe(name.endsWith("-direct") ? 0o1036 : 0o432);
  expect(bytes.length).toBeLessThanOrEqual(4096);
});

test("names and bytes stay data, and the script is plain ASCII", () => {
  const TERM = "-$(>ran)`>ran`'\"\\ %s\x1b\n";
  const bold = String.fromCharCode(...Array.from({ length: 255 }, (_, index) => index + 1));
  const script = exported("", { TERM, TERMINFO: folder({ [`-/${TERM}`]: entries.encode({ bold }) }) });
  expect(script).toMatch(/^[ -~\n]+$/);
  const { HOME, status, err } = install(script, undefined, "cd; ");
  expect([status, err.includes("\x1b"), existsSync(`${HOME}/ran`)]).toEqual([0, false, false]);
  expect(new Entry(readFileSync(`${HOME}/.terminfo/2d/${TERM}`, "latin1")).string("bold")).toBe(bold);
});

test.each(["v", "76"])("an entry that is there under %s/ is left as it is", (layout) => {
  const { HOME, status, err } = install(exported("-Tvt52"), folder({ [`.terminfo/${layout}/vt52`]: "theirs" }));
  expect([status, err, filesIn(HOME)]).toEqual([0, expect.stringContaining("already"), [`.terminfo/${layout}/vt52`]]);
  expect(readFileSync(`${HOME}/.terminfo/${layout}/vt52`, "latin1")).toBe("theirs");
});

test("a failed write, or a script that is cut short, leaves no part of an entry", () => {
  const script = exported("-Txterm");
  const failures = [
    install(script, undefined, "trap '' XFSZ; ulimit -f 1; "),
    install(script, folder({ ".terminfo/78": "a file" })),
  ];
  expect(failures.map(({ status, HOME }) => [status, filesIn(HOME)])).toEqual([
    [1, []],
    [1, [".terminfo/78"]],
  ]);
  for (const tenths of [1, 2, 5, 9])
    expect(filesIn(install(script.slice(0, (script.length * tenths) / 10)).HOME)).toEqual([]);
});

test("an unknown terminal gives no script", () => {
  expect(tput("--export-entry -Tnope")).toMatchObject({ status: 3, out: "" });
});

test("a variant is installed under its own name, and its extensions are in the order that tic expects", () => {
  const installed = (TERM) => {
    const { HOME } = install(exported("", { TERM }));
    return new Entry(readFileSync(`${HOME}/.terminfo/${TERM[0]}/${TERM}`, "latin1"));
  };
  expect(installed("vt100-new").names).toEqual(["vt100-new", "DEC VT100 (w/advanced video)"]);
  const extended = installed("wezterm")
    .capabilities()
    .filter((each) => each.extended && each.type === "string");
  const names = extended.map(({ name }) => name);
  expect(names).toEqual(names.toSorted());
  const unsorted = ["Xb", "Xa"].map((name) => ({ type: "string", name, extended: true, value: name }));
  expect(encode("mine", unsorted, 2)).toEndWith("Xa\0Xb\0");
});

test("the extended header counts only the strings that are stored, as tic's does", () => {
  const { TERMINFO } = entries.compiled("Xa=a, Xb@, Xc=c, Xd,");
  const original = readFileSync(`${TERMINFO}/m/mine`, "latin1");
  const entry = new Entry(original);
  expect(entry.capabilities().filter(({ extended, value }) => extended && value === undefined)).toHaveLength(1);
  // The header's five counts come before a flag, its padding, three offsets, four names' offsets and the table.
  const header = (bytes) => bytes.slice(0, bytes.indexOf("a\0c\0Xd") - 2 * (1 + 3 + 4)).slice(-10);
  expect(header(original)).toStartWith("\x01\0\0\0\x03\0\x06\0");
  expect(header(encode(entry.names.join("|"), entry.capabilities(), 2))).toBe(header(original));
});
