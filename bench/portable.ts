// The start of a script that ships the portable file, beside the lines that it replaces.
import { heading, type Job, medians, NCURSES, portableFile, row, SHELLS, scriptJob } from "./measure";

function reportLongText(): void {
  heading("The portable fit on 10,000 characters, as a multiple of its time on 1,000");
  for (const shell of SHELLS) {
    for (const [label, unit] of Object.entries({ ASCII: "abcdefghij", mixed: "ab é 日本 cd " })) {
      const job = (count: number): Job =>
        scriptJob(shell, `. ${portableFile()}; tput_var v fit left 20000 '${unit.repeat(count / unit.length)}'`);
      const ms = medians(3, { none: job(0), short: job(1000), long: job(10_000) });
      const [long, short] = [ms.long - ms.none, ms.short - ms.none];
      row(`${shell}, ${label}`, long / short, `${long.toFixed(0)} ms against ${short.toFixed(1)} ms`);
    }
  }
}

export function benchPortable(): void {
  reportLongText();
  const ours = `. ${portableFile()}; tput_style a=red b=green c=yellow d=bold off=plain >&2`;
  const theirs = ["setaf 1", "setaf 2", "setaf 3", "bold", "sgr0"].map((call) => `v=$(${NCURSES} ${call})`).join("; ");
  heading("A script that loads the portable file and sets four styles, as a multiple of one with five $(tput ...)");
  for (const shell of ["bash", "zsh", "dash"]) {
    const job = (script: string) => ({ argv: [shell, "-c", script], onTerminal: true });
    const ms = medians(101, { none: job(":"), ours: job(ours), theirs: job(theirs) });
    const [loading, calls] = [ms.ours - ms.none, ms.theirs - ms.none];
    row(shell, loading / calls, `${loading.toFixed(1)} ms against ${calls.toFixed(1)} ms`);
  }
}
