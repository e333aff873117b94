import { folder, ROOT, run, runAsync, tput } from "./run.js";

export const HELPERS = `${ROOT}/dist/share/tput/tput.sh`;

/** Each shell with the installed helpers. subjects.js has them with the portable file. */
export const SHELLS = [
  { name: "bash", argv: ["/bin/bash", "--norc"], dialect: "bash" },
  { name: "zsh", argv: ["/usr/bin/zsh", "-f"], dialect: "zsh" },
  { name: "dash", argv: ["/usr/bin/dash"], dialect: "sh" },
  { name: "busybox", argv: ["/bin/busybox", "sh"], dialect: "sh" },
].map((shell) => ({ ...shell, label: shell.name, helpers: HELPERS }));

/** Half of some slow cases, in which no shell has code of its own. Each case still runs in two shells. */
export const halfFor = (shell, cases) =>
  cases.filter((_, index) => (index + SHELLS.findIndex(({ name }) => name === shell.name)) % 2 === 0);

/** The shells that /bin/sh may be. */
export const AS_SH = [["/usr/bin/dash"], ["/bin/bash", "--posix"], ["/bin/busybox", "sh"]];

export const quote = (word) => `'${word.replaceAll("'", "'\\''")}'`;
export const command = (args) => args.map(quote).join(" ");

/** Through a file, so that a script can hold any bytes and be of any length. */
export const scriptCommand = (shell, script) => [...shell.argv, `${folder({ script })}/script`];
export const runScript = (shell, script, options) => run(scriptCommand(shell, script), options);
export const inDash = (script, options) => runScript(SHELLS[2], script, options);

export const sourcing = (script, { helpers } = SHELLS[0]) => `set -eu\n. ${helpers}\n${script}\n`;
export const sourcedCommand = (shell, script) => scriptCommand(shell, sourcing(script, shell));
export const sourced = (shell, script, options) => run(sourcedCommand(shell, script), options);
export const sourcedAsync = (shell, script, options) => runAsync(sourcedCommand(shell, script), options);

/** A file of `--shell` output that can find no executable: whatever it answers, shell code worked out. */
export function savedAlone(dialect, env, args = []) {
  const { out } = tput([...args, "--shell", dialect], { env });
  return `${folder({ saved: out.replaceAll(`${ROOT}/dist/bin/tput`, "/nonexistent/tput") })}/saved`;
}

export const traced = (shell, script, options) => tracedCommand(scriptCommand(shell, script), options);

/** The programs that a command starts, after the `env` that may start it, and how often it forks. */
export function tracedCommand(argv, options) {
  const log = `${folder()}/log`;
  const result = run(["strace", "-f", "-o", log, "-e", "trace=process", ...argv], options);
  const trace = run(["cat", log]).out;
  const programs = [...trace.matchAll(/execve\("([^"]+)"/g)]
    .map(([, path]) => path)
    .slice(argv[0] === "/usr/bin/env" ? 2 : 1);
  return { ...result, programs, forks: trace.match(/(clone3?|fork)\(/g)?.length ?? 0 };
}
