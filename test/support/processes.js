import { readdirSync, readFileSync } from "node:fs";

/** Empty for a process that has just ended. */
function processFile(pid, name) {
  try {
    return readFileSync(`/proc/${pid}/${name}`, "latin1");
  } catch {
    return "";
  }
}

/** `foreground` is the group that has the process's terminal. */
export function processAt(pid) {
  const [, name, rest = ""] = /\((.*)\) (.*)/.exec(processFile(pid, "stat")) ?? [];
  const [state, parent, , session, , foreground] = rest.split(" ");
  return {
    pid: Number(pid),
    name,
    state,
    parent: Number(parent),
    session: Number(session),
    foreground: Number(foreground),
  };
}

/** The session's live processes. In `words`, each argument is ended by a NUL. */
export const processesIn = (session) =>
  readdirSync("/proc")
    .filter((name) => /^\d/.test(name))
    .map(processAt)
    .filter((each) => each.session === session && each.state !== "Z")
    .map((each) => ({ ...each, words: processFile(each.pid, "cmdline") }));
