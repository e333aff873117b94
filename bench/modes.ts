// Switching modes, beside the stty and tput calls that it replaces.
import { HELPERS, heading, medians, NCURSES, portableFile, row, SHELLS, scriptJob } from "./measure";

const OURS = "tput_enter screen keys hide-cursor; tput_leave";
const BY_HAND = [
  "saved=$(stty -g); stty -icanon -echo",
  ...["smcup", "civis", "cnorm", "rmcup"].map((name) => `${NCURSES} ${name} >&2`),
  'stty "$saved"',
].join("; ");

export function benchModes(): void {
  heading("A script's first tput_enter and tput_leave, as a multiple of the same by hand");
  for (const shell of SHELLS) {
    for (const [build, file] of Object.entries({ installed: HELPERS, portable: portableFile("screen") })) {
      const ms = medians(41, {
        none: scriptJob(shell, ":"),
        loaded: scriptJob(shell, `. ${file}`),
        ours: scriptJob(shell, `. ${file}; ${OURS}`),
        byHand: scriptJob(shell, BY_HAND),
      });
      const [calls, whole, theirs] = [ms.ours - ms.loaded, ms.ours - ms.none, ms.byHand - ms.none];
      row(`${shell}, ${build}`, calls / theirs, `${calls.toFixed(1)} ms against ${theirs.toFixed(1)} ms`);
      row("  with the loading", whole / theirs, `${whole.toFixed(1)} ms`);
    }
  }
}
