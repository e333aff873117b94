// tput_key reads keys in shell code, and must name the same bytes as the engine's `key` does.
import { describe, expect, test } from "bun:test";
import { ANSI_KEYS } from "../support/arbitraries.js";
import { installedEntry } from "../support/entries.js";
import { Pty } from "../support/pty.js";
import { ENGINE, seeded, utf8 } from "../support/run.js";
import { SHELLS, sourcedCommand } from "../support/shells.js";
import { PORTABLE_ALONE } from "../support/subjects.js";

const random = seeded("keys");
const { pick } = random;
const some = (count, make) => Array.from({ length: count }, make);

const REPLIES = [
  "]11;rgb:0/0/0\x1b\\",
  "]4;1;rgb:cd/00/00\x07",
  "P>|XTerm(379)\x1b\\",
  "P1$r0m\x1b\\",
  "_Gi=1;OK\x1b\\",
];
const character = () =>
  pick([String.fromCharCode(32 + random(95)), utf8(pick([..."éж日😀"])), pick([..."\0\x01\t\r\x13\x16\x1f\x7f"])]);
const modifier = () => pick(["", `;${random(10)}`, `;${2 + random(7)}`]);

/** Each makes one whole thing that a terminal may send. */
const FORMS = [
  character,
  () => `\x1b${character().replace(/[[\]OP_]/, "a")}`,
  () => `${pick(["", "\x1b"])}\x1b${pick("[O")}${pick("ABCDEFHPQRSZabcdjpqyIz")}`,
  () => `\x1b[1${modifier()}${pick("ABCDFHPQRSZ")}`,
  () => `\x1b[${random(36)}${modifier()}~`,
  () => `\x1b[${random(36)}${pick("$^@")}`,
  () => `\x1b[${random(60)};${random(200)}R`,
  () => `\x1b[<${random(70)};${random(300)};${random(99)}${pick("Mm")}`,
  () => `\x1b[M${some(3, () => String.fromCharCode(32 + random(96))).join("")}`,
  () => `\x1b${pick(REPLIES)}`,
];
const SENT = [...Object.keys(ANSI_KEYS), ...some(120, () => pick(FORMS)())];

/** It never cuts after an escape or the byte after that, where a pause that a busy machine drew out would make two keys. */
function inPieces(sent) {
  const cut = sent.startsWith("\x1b") ? 3 + random(6) : 1 + random(3);
  return [sent.slice(0, cut), sent.slice(cut)].filter(Boolean);
}

/** Runs a program that prints a name on a line for each key. Each key is sent once the one before it is named. */
async function namesFrom(argv, keys, { env, input }) {
  using pty = new Pty("-icanon -echo -ixon -iexten -opost rows 40 cols 100");
  let count = 0;
  const typeNext = async (shown) => {
    if (count >= keys.length || shown.split("\n").length - 1 < count) return;
    for (const [index, piece] of keys[count++].entries()) {
      if (index > 0) await Bun.sleep(2);
      pty.type(piece);
    }
  };
  const { shown, err } = await pty.run(argv, { env, input, stdout: pty.fd }, typeNext);
  expect([err, pty.unread()]).toEqual(["", ""]);
  return shown.split("\n").slice(0, -1);
}

const engineNames = (sent, env) =>
  namesFrom(
    [ENGINE, "-S"],
    sent.map((key) => [key]),
    { env, input: "key\n".repeat(sent.length) },
  );

function shellNames(shell, keys, env) {
  const script = `tput_enter keys; for n in ${keys.map(() => 1).join(" ")}; do tput_key k; printf '%s\\n' "$k"; done`;
  return namesFrom(sourcedCommand(shell, script), keys, { env });
}

const paired = (sent, names) => names.map((name, index) => [sent[index], name]);
const WANTED = paired(SENT, await engineNames(SENT));

/** dash starts a process for each byte, and the portable file has the same code, so they get a share. */
const shareFor = ({ name, isPortable }) =>
  WANTED.filter((_, index) => index % ((name === "dash" ? 5 : 1) * (isPortable ? 2 : 1)) === 0);

describe.each(SHELLS)("$name", (shell) => {
  test.each([
    ["whole", (sent) => [sent]],
    ["in pieces", inPieces],
  ])("the names are the engine's for keys that come %s", async (_, cut) => {
    const sent = shareFor(shell).map(([bytes]) => bytes);
    expect(paired(sent, await shellNames(shell, sent.map(cut)))).toEqual(shareFor(shell));
  });

  test.each(["vt52", "wy60", "adm3a", "rxvt", "linux"])("and for the own keys of %s", async (TERM) => {
    const own = "kcuu1 kcud1 kcub1 khome kend knp kdch1 kbs kcbt kf1 kf5 kf12".split(" ");
    const sent = own.flatMap((name) => installedEntry(TERM).string(name) ?? []).filter((key) => key !== "\x1a");
    const keys = sent.map((key) => [key]);
    expect(await shellNames(shell, keys, { TERM })).toEqual(await engineNames(sent, { TERM }));
  });

  test("what is cut short has the engine's name", async () => {
    const sent = ["\x1b", "\x1b[", "\x1b[1;", "\x1b]", "\x1b\x1b", "\xc3"];
    expect(
      await shellNames(
        shell,
        sent.map((key) => [key]),
      ),
    ).toEqual(await engineNames(sent));
  });
});

describe("in a locale of single bytes, each byte is a key", () => {
  const keys = [["\xe4r\xe9\r\xc3\xa9\x1b\xe4\x85"], ...Array(7).fill([])];
  const names = ["\xe4", "r", "\xe9", "enter", "\xc3", "\xa9", "alt-\xe4", "unknown"];

  test.each(["de_DE.ISO-8859-1", "de_DE.iso885915@euro", "ru_RU.KOI8-R", "be_BY.CP1251"])(
    "tput key in %s",
    async (LANG) => {
      expect(await namesFrom([ENGINE, "-S"], keys, { env: { LANG }, input: "key\n".repeat(keys.length) })).toEqual(
        names,
      );
    },
  );

  test.each([...SHELLS, ...PORTABLE_ALONE])("tput_key in $label", async (shell) => {
    expect(await shellNames(shell, keys, { LANG: "ru_RU.koi8r" })).toEqual(names);
  });
});

/** The kitty protocol's and xterm's numbered keys, and modifiers that no terminal sends. */
const isRare = (sent) => /^\[([\d:;]*u|27;.*~|.*:.*|1(;[019]|;\d\d+)?[A-Z]|\d+;[019]~|1;\dZ)$/.test(sent.slice(1));

test.each(PORTABLE_ALONE)("$label gives the same names, or for a rare key one unknown", async (shell) => {
  const sent = shareFor(shell).map(([bytes]) => bytes);
  const names = await shellNames(shell, sent.map(inPieces));
  const wanted = shareFor(shell).map(([bytes, name], index) => [
    bytes,
    isRare(bytes) && names[index] === "unknown" ? "unknown" : name,
  ]);
  expect(paired(sent, names)).toEqual(wanted);
});
