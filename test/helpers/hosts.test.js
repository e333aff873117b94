// The helpers in scripts that have unusual options, traces, read-only variables, locales or shells.
import { describe, expect, test } from "bun:test";
import { onPty } from "../support/job.js";
import { Pty } from "../support/pty.js";
import { folder, run, seeded, success } from "../support/run.js";
import { runScript, SHELLS, savedAlone, scriptCommand } from "../support/shells.js";
import { PORTABLE_ALONE, withBusyboxTools } from "../support/subjects.js";

const BOTH = [...SHELLS, ...PORTABLE_ALONE];
const named = (name) => BOTH.filter((shell) => shell.name === name);

const EVERY_KIND = `tput_style a='bold orange' >&2; tput_var w cols; tput_var f fit left 4 'caf\xc3\xa9s'; tput_has cup
  tput_enter keys hide-cursor; tput_key k; tput_with screen -- tput_key l; tput_leave
  printf '%s\\n' "$a $w $(tput_run lines) $f $k $l" >result`;
const RESULT = "\x1b[1m\x1b[38;5;214m 100 40 caf\xe2\x80\xa6 space up\n";

/** Runs `before`, loads the helpers, and uses each kind of them on a terminal. */
async function hosted(shell, before, after = "", env = {}) {
  using pty = new Pty("-icanon -echo rows 40 cols 100");
  const [cwd, modes] = [folder(), pty.state()];
  pty.type(" \x1b[A");
  const script = `${before}\n. ${shell.helpers}\n${EVERY_KIND}\n${after}\n`;
  const streams = { stdin: pty.fd, stderr: pty.fd, cwd, env };
  const { status, out, shown } = await pty.run(scriptCommand(shell, script), streams);
  const text = shown.replace(new RegExp(`${"\x1b"}(\\(B|\\[[\\d;?]*[a-z])`, "g"), "");
  return {
    status,
    out,
    text,
    result: run(["cat", `${cwd}/result`]).out,
    modesKept: Bun.deepEquals(pty.state(), modes),
  };
}

const UNDISTURBED = { status: 0, out: "", text: "", result: RESULT, modesKept: true };

const SET_OPTIONS = "allexport errexit errtrace functrace noclobber noglob nounset physical pipefail posix".split(" ");
const SHOPT_OPTIONS = `nocasematch nocaseglob extglob nullglob failglob expand_aliases xpg_echo shift_verbose
  inherit_errexit lastpipe localvar_inherit localvar_unset checkwinsize globasciiranges`.split(/\s+/);

describe.each(named("bash"))("$label", (shell) => {
  test("any mix of options changes no result, and stays as it was", async () => {
    const random = seeded(`options ${shell.label}`);
    const mix = () => [
      ...SET_OPTIONS.map((name) => `set ${random.pick("-+")}o ${name}`),
      ...SHOPT_OPTIONS.map((name) => `shopt -${random.pick("su")} ${name} 2>/dev/null || :`),
    ];
    const options = '{ echo "$-"; set +o; shopt -p; }';
    for (const lines of [["set -E", "shopt -s nocasematch"], ...Array.from({ length: 8 }, mix)]) {
      const before = `${lines.join("\n")}\n${options} >before`;
      expect(await hosted(shell, before, `${options} >after; cmp before after`), before).toEqual(UNDISTURBED);
    }
  });

  test.each([2, 3, 4, 5, 6])("a trace to descriptor %d stays there, and goes on afterwards", async (fd) => {
    const before = `exec ${fd}>trace; BASH_XTRACEFD=${fd}; set -x`;
    const after = ": last; grep -qx '+ : last' trace";
    const result = fd === 2 ? RESULT.slice(RESULT.indexOf(" ")) : RESULT;
    for (const env of [{}, { TPUT_CACHE: "0" }].slice(0, fd === 3 ? 2 : 1))
      expect(await hosted(shell, before, after, env)).toEqual({ ...UNDISTURBED, result });
  });

  test.each(["tput_print red a", "tput_var v el", "tput_key k", "tput_with keys -- echo ran"])(
    "in a child that has the functions without their variables, %s says what to do",
    (call) => {
      for (const flag of ["+u", "-u"]) {
        // The whole portable file's functions are more than Linux allows in one argument.
        const script = `. ${shell.helpers}; tput_print -n red ''; $BASH ${flag} <(declare -f; echo '${call}')`;
        const err = expect.stringMatching(/^tput: .*source.*\n$/);
        expect(runScript(shell, script)).toEqual({ status: 127, out: "", err });
      }
    },
  );

  test("with few descriptors, keys are still read", async () => {
    expect(await hosted(shell, "ulimit -n 50")).toEqual(UNDISTURBED);
    const script = "tput_enter keys; ulimit -n 16; tput_key --timeout 0.3 k || echo $?";
    expect(await onPty(shell, script)).toMatchObject({ status: 0, out: "1\n" });
  });
});

describe("where ranges follow the locale's collation, as they always do in bash 3.2", () => {
  const LOCPATH = folder();
  run(["localedef", "-i", "en_US", "-f", "UTF-8", `${LOCPATH}/en_US.UTF-8`]);
  const env = { LOCPATH, LANG: "en_US.UTF-8" };
  const COLLATING = "shopt -u globasciiranges 2>/dev/null; case \xc3\xa9 in [a-z]) ;; *) exit 9 ;; esac";

  test.each(named("bash"))("names and numbers are ASCII: $label", (shell) => {
    const script = `${COLLATING}; . ${shell.helpers}; tput_var a\xc3\xa9 el 2>/dev/null; echo $?
      tput_var _foo el; tput_var _Foo cuf \xc2\xb2; printf %s "$_foo$_Foo"; COLUMNS=\xc2\xb2 tput_run cols`;
    expect(runScript(shell, script, { env })).toEqual(success("2\n\x1b[K\x1b[0C80\n"));
  });

  test.each(named("bash"))("keys, modes and text are as elsewhere: $label", async (shell) => {
    expect(await hosted(shell, COLLATING, "", env)).toEqual(UNDISTURBED);
  });
});

describe.each(BOTH)("$label", (shell) => {
  test.each(["COLUMNS=100 LINES=40", "IFS", "REPLY=mine", "IFS REPLY"])("after readonly %s", async (names) => {
    expect(await hosted(shell, `readonly ${names}`)).toEqual(UNDISTURBED);
  });
});

test("busybox's stty does not take a read-only COLUMNS for the window's width", async () => {
  const script = "export COLUMNS=9; readonly COLUMNS; tput_run -T $TERM cols";
  for (const shell of [SHELLS[0], SHELLS[2]].map(withBusyboxTools))
    expect(await onPty(shell, script)).toMatchObject(success("100\n"));
});

test.each(["ksh93", "mksh", "yash"])("%s is told which shells will do, once", (name) => {
  for (const file of [SHELLS[0].helpers, PORTABLE_ALONE[0].helpers, savedAlone("sh")]) {
    expect(run([name, "-c", `. ${file}; echo $?; tput_print red a; echo $?; tput_run bold`])).toEqual({
      status: 1,
      out: "1\n1\n",
      err: "tput: these helpers need bash, zsh, dash or busybox ash\n",
    });
  }
});
