// The portable file, beside the installed helpers and the lines that it replaces.
import {
  HELPERS,
  heading,
  type Job,
  medians,
  NCURSES,
  portableFile,
  repeated,
  row,
  SHELLS,
  scriptJob,
} from "./measure";

function reportLongText(): void {
  heading("The portable fit on 10,000 characters, as a multiple of its time on 1,000");
  for (const shell of SHELLS) {
    for (const [label, unit] of Object.entries({ ASCII: "abcdefghij", mixed: "ab é 日本 cd " })) {
      const job = (count: number): Job =>
        scriptJob(
          shell,
          `. ${portableFile("fit")}; tput_var v -- fit left 20000 '${unit.repeat(count / unit.length)}'`,
        );
      const ms = medians(3, { none: job(0), short: job(1000), long: job(10_000) });
      const [long, short] = [ms.long - ms.none, ms.short - ms.none];
      row(`${shell}, ${label}`, long / short, `${long.toFixed(0)} ms against ${short.toFixed(1)} ms`);
    }
  }
}

function reportStart(): void {
  const styles = "tput_style a=red b=green c=yellow d=bold off=plain >&2";
  const theirs = ["setaf 1", "setaf 2", "setaf 3", "bold", "sgr0"].map((call) => `v=$(${NCURSES} ${call})`).join("; ");
  heading("Loading the portable file and setting four styles, as a multiple of five $(tput ...)");
  for (const shell of SHELLS) {
    const ms = medians(101, {
      none: scriptJob(shell, ":"),
      style: scriptJob(shell, `. ${portableFile("style")}; ${styles}`),
      whole: scriptJob(shell, `. ${portableFile()}; ${styles}`),
      theirs: scriptJob(shell, theirs),
    });
    for (const file of ["style", "whole"] as const) {
      const [ours, calls] = [ms[file] - ms.none, ms.theirs - ms.none];
      row(`${shell}, ${file}`, ours / calls, `${ours.toFixed(1)} ms against ${calls.toFixed(1)} ms`);
    }
  }
}

const MOVES = 1000;

function reportMoves(): void {
  heading("The portable tput_run cup, as a multiple of the installed one");
  for (const shell of SHELLS) {
    const loop = (file: string, call: string): Job => scriptJob(shell, `. ${file}; ${repeated(MOVES, call)}`);
    const [file, move] = [portableFile("run"), "tput_run cup $((n % 50)) 7"];
    const ms = medians(11, {
      portableStart: loop(file, ":"),
      portable: loop(file, move),
      start: loop(HELPERS, ":"),
      installed: loop(HELPERS, move),
      printf: loop(HELPERS, "printf '\\033[%d;%dH' $((n % 50)) 7"),
    });
    const [portable, installed, printf] = [
      ms.portable - ms.portableStart,
      ms.installed - ms.start,
      ms.printf - ms.start,
    ];
    const each = (time: number): string => `${((1000 * time) / MOVES).toFixed(0)} µs`;
    row(shell, portable / installed, `${each(portable)} against ${each(installed)}; printf ${each(printf)}`);
  }
}

export function benchPortable(): void {
  reportStart();
  reportMoves();
  reportLongText();
}
