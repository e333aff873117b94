// The scripts in examples/, as their author runs them and as people who have no bun-tput do.
import { cpSync } from "node:fs";
import { folder, ROOT, SYSTEM_PATH } from "./run.js";
import { SHELLS } from "./shells.js";
import { PORTABLE } from "./subjects.js";
import { Tmux } from "./tmux.js";

/** The build's copy, since a user may have put a tput.sh in examples/. */
export const EXAMPLES = `${ROOT}/dist/share/doc/bun-tput/examples`;
export const TIDY = { alternate_on: 0, cursor_flag: 1, wrap_flag: 1, scroll_region_upper: 0 };

const SHIPPED = folder();
cpSync(EXAMPLES, SHIPPED, { recursive: true });
cpSync(PORTABLE, `${SHIPPED}/tput.sh`);

const shipped = (shell) => ({
  ...shell,
  label: `${shell.name}, portable`,
  // Not even root can write in /proc.
  argv: ["/usr/bin/env", `PATH=${SYSTEM_PATH}`, "HOME=/proc", ...shell.argv],
  directory: SHIPPED,
  helpers: `${SHIPPED}/tput.sh`,
  isPortable: true,
});

export const EXAMPLE_SUBJECTS = [
  ...SHELLS.slice(0, 2).map((shell) => ({ ...shell, directory: EXAMPLES })),
  shipped(SHELLS[0]),
].map((subject) => ({ ...subject, example: (name) => `${subject.argv.join(" ")} ${subject.directory}/${name}` }));

/** Runs the command, then prints its status and whether the modes are as they were. */
export function inTmux(command, options) {
  const script = `trap : INT; modes=$(stty -g); ${command}; status=$?; [ "$(stty -g)" = "$modes" ] && echo "ended $status"; sleep 60`;
  return new Tmux(["sh", "-c", script], options);
}
