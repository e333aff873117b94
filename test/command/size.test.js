import { expect, test } from "bun:test";
import { Pty } from "../support/pty.js";
import { ENGINE, ncurses, run, success, tput } from "../support/run.js";
import { runScript, SHELLS, sourced, sourcedCommand, sourcing, traced } from "../support/shells.js";

const ENVIRONMENTS = [
  {},
  { COLUMNS: "7" },
  { LINES: "0x10", COLUMNS: "010" },
  { LINES: "abc", COLUMNS: "0" },
  { LINES: "-3", COLUMNS: "99999999999" },
];
const WINDOWS = ["rows 40 cols 100", "rows 0 cols 900", "rows 0 cols 0"];

test.each(WINDOWS)("with a window of %s, the size is ncurses's", (window) => {
  using pty = new Pty(window);
  for (const env of ENVIRONMENTS) {
    for (const streams of [{}, { stderr: pty.fd }, { stdin: pty.fd }]) {
      for (const line of ["lines", "cols", "lines cols", "-Txterm lines cols"]) {
        expect(tput(line, { env, ...streams }), JSON.stringify([line, env])).toEqual(
          ncurses(line, { env, ...streams }),
        );
      }
    }
  }
});

test("stderr's terminal comes before stdin's, and /dev/tty after both", () => {
  using one = new Pty("rows 40 cols 100");
  using two = new Pty("rows 50 cols 120");
  expect(tput("cols", { stderr: one.fd, stdin: two.fd }).out).toBe("100\n");
  expect(run(one.controlling([ENGINE, "cols"]), { stdin: two.fd }).out).toBe("120\n");
  expect(run(one.controlling([ENGINE, "cols"]))).toEqual(success("100\n"));
  expect(run(one.controlling([ENGINE, "lines", "cols"]))).toEqual(success("40\n100\n"));
});

test("an entry with no size gives 80 by 24, or -1 with -T", () => {
  expect(tput("cols lines", { env: { TERM: "linux" } })).toEqual(success("80\n24\n"));
  expect(tput("-Tlinux cols lines")).toEqual(success("-1\n-1\n"));
});

test.each(SHELLS)("tput_run in $name gives what the executable would, without starting it", (shell) => {
  for (const window of WINDOWS) {
    using pty = new Pty(window);
    const script = `echo "$(tput_run lines)"; tput_run cols; echo :; tput_run lines cols; echo :; ${ENGINE} lines cols; echo :; COLUMNS=5 tput_run cols`;
    for (const env of [...ENVIRONMENTS.slice(0, 4), { TERM: "linux" }, { TERM: "vt100-w" }]) {
      const results = [
        ...[{}, { stderr: pty.fd }, { stdin: pty.fd }].map((streams) => sourced(shell, script, { env, ...streams })),
        run(pty.controlling(sourcedCommand(shell, script)), { env }),
      ];
      for (const [singly, helper, executable, overridden] of results.map(({ out }) => out.split(":\n"))) {
        expect([helper, overridden, singly], JSON.stringify([window, env])).toEqual([executable, "5\n", executable]);
      }
    }
  }
  using pty = new Pty();
  const resize = `tput_run cols; stty -F ${pty.path} cols 77; tput_var width cols; echo $width`;
  const { programs } = traced(shell, sourcing(resize), { stdout: pty.fd });
  expect(pty.received()).toBe("100\r\n77\r\n");
  expect(programs.filter((path) => path.endsWith("/tput"))).toEqual([]);
});

test.each([
  ["zsh", 'tput_run cols; echo "$(tput_run cols)"'],
  ["bash", 'echo "$(tput_run cols)"; echo "$(tput_run -q cols)"'],
])("%s asks the window itself, afresh each time", (name, calls) => {
  const shell = SHELLS.find((each) => each.name === name);
  using pty = new Pty();
  const script = sourcing(`${calls}; stty cols 77; ${calls}`);
  runScript(shell, sourcing(""));
  const { out, programs } = traced(shell, script, { stdin: pty.fd, stderr: pty.fd });
  expect([out, programs.length]).toEqual(["100\n100\n77\n77\n", 1]);
});
