// The start of a script that ships the portable file, beside the lines that it replaces.
import { heading, medians, NCURSES, row, SCRATCH, TPUT } from "./measure";

export async function benchPortable(): Promise<void> {
  await Bun.write(`${SCRATCH}/tput.sh`, Bun.spawnSync([TPUT, "--portable"]).stdout);
  const ours = `. ${SCRATCH}/tput.sh; tput_style a=red b=green c=yellow d=bold off=plain >&2`;
  const theirs = ["setaf 1", "setaf 2", "setaf 3", "bold", "sgr0"].map((call) => `v=$(${NCURSES} ${call})`).join("; ");
  heading("A script that loads the portable file and sets four styles, as a multiple of one with five $(tput ...)");
  for (const shell of ["bash", "zsh", "dash"]) {
    const job = (script: string) => ({ argv: [shell, "-c", script], onTerminal: true });
    const ms = medians(101, { none: job(":"), ours: job(ours), theirs: job(theirs) });
    const [loading, calls] = [ms.ours - ms.none, ms.theirs - ms.none];
    row(shell, loading / calls, `${loading.toFixed(1)} ms against ${calls.toFixed(1)} ms`);
  }
}
