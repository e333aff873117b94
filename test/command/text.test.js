// title and link.
import { expect, test } from "bun:test";
import { ENGINE, seeded, success, tput, utf8 } from "../support/run.js";
import { command, inDash, SHELLS, sourced } from "../support/shells.js";

const title = (text) => `\x1b]2;${text}\x07`;
const link = (url, text) => `\x1b]8;;${url}\x1b\\${text}\x1b]8;;\x1b\\`;

test.each([
  [["title", "a \x1b\x07\u009c%s $<5> é✓"], title(utf8("a %s $<5> é✓"))],
  [["title", "bold", "bold"], `${title("bold")}\x1b[1m`],
  [["title"], title("")],
  [["title", "a\u202eb\u2067", "link", "c\u202d", "d\u2069"], title("ab") + link("c%E2%80%AD", "d")],
  [["bold", "link", "file:///é b\x07", "do\ncs", "el"], `\x1b[1m${link("file:///%C3%A9%20b%07", "docs")}\x1b[K`],
  [["link", "file:///a"], link("file:///a", "file:///a")],
  [["link", "", "text"], "text"],
])("tput %j", (args, out) => expect(tput(args)).toEqual(success(out)));

test.each(["xterm", "xterm-color", "tmux-256color", "screen", "rxvt-unicode", "alacritty", "foot", "wezterm", "putty"])(
  "%s has a title and links",
  (TERM) => expect(tput("title a link b c", { env: { TERM } })).toEqual(success(title("a") + link("b", "c"))),
);

test.each([
  ...["linux", "vt100", "vt52", "eterm-color", "dumb"].map((TERM) => ({ TERM })),
  { INSIDE_EMACS: "29.1,term:0.96" },
])("%j has neither, in the helpers too", (env) => {
  const script = (program) => `${program} title a || echo $?; ${program} -q title a link b c`;
  expect(inDash(script(ENGINE), { env })).toEqual(success("1\nc"));
  for (const shell of SHELLS) expect(sourced(shell, script("tput_run"), { env })).toEqual(success("1\nc"));
});

test("the helpers clean any text as the engine does", () => {
  const random = seeded("titles");
  const pieces = [
    "a",
    " ",
    "\x1b",
    "\x7f",
    "\x01",
    "\n",
    "\x81",
    "\x9b",
    "\xa9",
    "\xc2",
    "\xc3",
    "\xe2",
    "\xf0",
    "\xf5",
    "\xe2\x9c\x93",
    "\xe2\x80\xae",
    "\xe2\x81\xa6",
    "\xf0\x9f\x98\x80",
  ];
  const texts = Array.from({ length: 120 }, () =>
    Array.from({ length: 1 + random(4) }, () => random.pick(pieces)).join(""),
  );
  const script = (program) =>
    texts.map((text, index) => `${program} ${command(index % 8 ? ["title", text] : ["link", text, text])}`).join("\n");
  const expected = inDash(script(ENGINE));
  for (const shell of SHELLS) expect(sourced(shell, script("tput_run")), shell.name).toEqual(expected);
});

test("no message passes on a control that reorders text", () => {
  for (const line of ["a\u202eb", "-Ta\u202eb bold", "fit \u202e 1 a", "--\u202e", "--describe \u202e"]) {
    expect(tput(line).err, line).toMatch(/^[ -~\n]+$/);
  }
});
