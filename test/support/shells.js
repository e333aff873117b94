import { folder, ROOT, run, runAsync, tput } from "./run.js";

export const HELPERS = `${ROOT}/dist/share/tput/tput.sh`;

export const SHELLS = [
  { name: "bash", argv: ["/bin/bash", "--norc"], dialect: "bash" },
  { name: "zsh", argv: ["/usr/bin/zsh", "-f"], dialect: "zsh" },
  { name: "dash", argv: ["/usr/bin/dash"], dialect: "sh" },
  { name: "busybox", argv: ["/bin/busybox", "sh"], dialect: "sh" },
];

/** The shells that /bin/sh may be. */
export const AS_SH = [["/usr/bin/dash"], ["/bin/bash", "--posix"], ["/bin/busybox", "sh"]];

export const quote = (word) => `'${word.replaceAll("'", "'\\''")}'`;
export const command = (args) => args.map(quote).join(" ");

/** Through a file, so that a script can hold any bytes and be of any length. */
export const scriptCommand = (shell, script) => [...shell.argv, `${folder({ script })}/script`];
export const runScript = (shell, script, options) => run(scriptCommand(shell, script), options);

export const sourcing = (script) => `set -eu\n. ${HELPERS}\n${script}\n`;
export const sourced = (shell, script, options) => runScript(shell, sourcing(script), options);
export const sourcedAsync = (shell, script, options) => runAsync(scriptCommand(shell, sourcing(script)), options);

/** A file of `--shell` output that can find no executable: whatever it answers, shell code worked out. */
export function savedAlone(dialect, env, args = []) {
  const { out } = tput([...args, "--shell", dialect], { env });
  return `${folder({ saved: out.replaceAll(`${ROOT}/dist/bin/tput`, "/nonexistent/tput") })}/saved`;
}

export const traced = (shell, script, options) => tracedCommand(scriptCommand(shell, script), options);

/** The programs that a command starts, and how often it forks. */
export function tracedCommand(argv, options) {
  const log = `${folder()}/log`;
  const result = run(["strace", "-f", "-o", log, "-e", "trace=process", ...argv], options);
  const trace = run(["cat", log]).out;
  const programs = [...trace.matchAll(/execve\("([^"]+)"/g)].map(([, path]) => path).slice(1);
  return { ...result, programs, forks: trace.match(/(clone3?|fork)\(/g)?.length ?? 0 };
}
