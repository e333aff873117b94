// Some shells cannot be made to see bytes. Debian's can, so here they are kept from the C locale to act as those do:
// busybox then counts characters, as its makers' build does, and bash also matches them, as dash 0.5.13 does.
import { describe, expect, test } from "bun:test";
import { engineResults, resultsIn, through, transcript } from "../support/oracle.js";
import { Pty } from "../support/pty.js";
import { folder, success, utf8 } from "../support/run.js";
import { SHELLS, sourced, sourcedCommand } from "../support/shells.js";
import { PORTABLE_WITH_NCURSES } from "../support/subjects.js";

const SUBJECTS = [...SHELLS, ...PORTABLE_WITH_NCURSES].filter(({ name }) => name === "bash" || name === "busybox");

/** The installed helpers' pieces would define the function again, so they are loaded first. */
const WITHOUT_BYTES = `tput_run -q fit left 1 a title a >/dev/null; tput_key --timeout 0 k || :
  _tput_in_c_locale() { "$@"; }
  # Unlike that dash, bash would still match a character against a range of bytes.
  [ -z "\${BASH_VERSION-}" ] || _tput_find_letters() { return 1; }`;

const TEXTS = ["é日本", "Привет", "a─b…한글", "ＡＢ\tc", "\x1b[1mé\x1b[m\u0085x"].map(utf8);

/** The installed helpers have a limit of 4,000, which this passes in bytes but not in characters. The portable ones have none. */
const longText = ({ isPortable }) => utf8("é日本 ".repeat(isPortable ? 150 : 900));

describe.each(SUBJECTS)("$label", (shell) => {
  test("text is measured and cut as by the engine", () => {
    const own = shell.isPortable ? [] : ["title '\xc2\x9bé'", "link u '\xe2\x80\xaea'"];
    const calls = [
      ...[...TEXTS, longText(shell)].flatMap((text) =>
        ["textwidth", "fit left 8", "fit right 3"].map((start) => `${start} '${text}'`),
      ),
      ...own,
    ];
    const printed = sourced(shell, `${WITHOUT_BYTES}\n${transcript(calls, through("tput_run"))}`);
    expect(resultsIn(printed, calls)).toEqual(engineResults(calls));
  });

  test("a key that is not ASCII is itself", async () => {
    using pty = new Pty("-icanon -echo");
    pty.type(utf8("xé日😀\u0085\x01"));
    const script = `${WITHOUT_BYTES}; for n in 1 2 3 4 5; do tput_key k; echo $k; done`;
    expect(await pty.run(sourcedCommand(shell, script), { stdin: pty.fd })).toMatchObject(
      success(utf8("é\n日\n😀\nunknown\nctrl-a\n")),
    );
  });
});

test.each(SHELLS.filter(({ name }) => name === "busybox"))("where read spins, $name never runs it", async (shell) => {
  using pty = new Pty("-icanon -echo");
  pty.type("a");
  const script = `tput_has am; _tput_can_read() { return 1; }
    tput_enter keys; tput_key k; tput_key --timeout 0.3 l || tput_leave; echo $k`;
  // The builtin reads a byte at a time, which nothing else in the shell does.
  const traced = ["sh", "-c", `strace -o log -e read "$@"; grep -c '^read(.*, 1) ' log`, "sh"];
  const { out } = await pty.run([...traced, ...sourcedCommand(shell, script)], { stdin: pty.fd, cwd: folder() });
  expect(out).toBe("a\n0\n");
});
