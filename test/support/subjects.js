// The helpers' second subject, the portable file, and the machines that it may find itself on.
import { chmodSync, symlinkSync } from "node:fs";
import { folder, NCURSES, run, tput } from "./run.js";
import { SHELLS } from "./shells.js";

export const PORTABLE = `${folder({ "tput.sh": tput("--portable").out })}/tput.sh`;

/** For a PATH with busybox and nothing else. */
export const BUSYBOX = folder();
run(["/bin/busybox", "--install", "-s", BUSYBOX]);

const ONLY_NCURSES = folder();
symlinkSync(NCURSES, `${ONLY_NCURSES}/tput`);

const portable = (shell, label, PATH) => ({
  ...shell,
  label: `${shell.name}, portable, ${label}`,
  argv: ["/usr/bin/env", `PATH=${PATH}`, ...shell.argv],
  helpers: PORTABLE,
  isPortable: true,
  // Only a subshell can give these shells a control character.
  forksToLoad: shell.dialect === "sh" ? 1 : 0,
  hasNoTput: PATH === BUSYBOX,
});

export const PORTABLE_ALONE = SHELLS.map((shell) => portable(shell, "with only busybox", BUSYBOX));
export const PORTABLE_WITH_NCURSES = SHELLS.map((shell) =>
  portable(shell, "with ncurses", `${BUSYBOX}:${ONLY_NCURSES}`),
);
export const SUBJECTS = [...SHELLS, ...PORTABLE_ALONE, ...PORTABLE_WITH_NCURSES];

export function executable(text) {
  const path = `${folder({ program: text })}/program`;
  chmodSync(path, 0o755);
  return path;
}

/** `files` has, for each path, the file that is to be seen there. */
export function withMounts(subject, label, files) {
  const mounts = Object.entries(files).map(([place, path]) => `mount --bind ${path} ${place}`);
  const mounting = executable(`#!/bin/sh -e\n${mounts.join("\n")}\nexec "$@"\n`);
  const argv = ["/usr/bin/unshare", "--map-root-user", "--mount", mounting, ...subject.argv];
  return { ...subject, label: `${subject.label}${label}`, argv };
}

/** The helpers take stty, dd and sleep from /bin where it has them, so others are mounted there. */
export const withTools = (subject, label, tools) =>
  withMounts(subject, label, Object.fromEntries(Object.entries(tools).map(([name, path]) => [`/bin/${name}`, path])));

/** As on Alpine. */
export const withBusyboxTools = (subject) =>
  withTools(subject, " in /bin", { stty: "/bin/busybox", dd: "/bin/busybox", sleep: "/bin/busybox" });

/**
 * For the tests that run those tools, where a PATH of busybox's would by itself make no difference. Modes and keys never
 * run a tput, so one shell is enough with ncurses.
 */
export const TERMINAL_SUBJECTS = [...SHELLS, ...PORTABLE_ALONE.map(withBusyboxTools), PORTABLE_WITH_NCURSES[0]];
