// Switching modes, beside the stty and tput calls that it replaces.
import { HELPERS, heading, medians, NCURSES, portableFile, row, SHELLS, scriptJob } from "./measure";

const OURS = "tput_enter screen keys hide-cursor; tput_leave";
const BY_HAND = [
  "saved=$(stty -g); stty -icanon -echo",
  ...["smcup", "civis", "cnorm", "rmcup"].map((name) => `${NCURSES} ${name} >&2`),
  'stty "$saved"',
].join("; ");

export function benchModes(): void {
  heading("Loading, tput_enter and tput_leave, as a multiple of the same by hand");
  for (const shell of SHELLS) {
    const ms = medians(41, {
      none: scriptJob(shell, ":"),
      installed: scriptJob(shell, `. ${HELPERS}; ${OURS}`),
      portable: scriptJob(shell, `. ${portableFile()}; ${OURS}`),
      byHand: scriptJob(shell, BY_HAND),
    });
    for (const build of ["installed", "portable"] as const) {
      const [ours, theirs] = [ms[build] - ms.none, ms.byHand - ms.none];
      row(`${shell}, ${build}`, ours / theirs, `${ours.toFixed(1)} ms against ${theirs.toFixed(1)} ms`);
    }
  }
}
