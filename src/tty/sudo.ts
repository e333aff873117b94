// In a pipeline, sudo runs its command as a background job on a pty of its own, whose session a second sudo process
// leads. It hands the terminal over when the job stops for it. But if sudo is itself in the background, it stops too.
import { rareLibc } from "./libc";
import { readSome, system } from "./system";

interface Process {
  readonly name: string;
  readonly parent: number;
  readonly group: number;
  /** The group that is in the foreground on its terminal. */
  readonly foreground: number;
}

function fromProc(fd: number): Process {
  const bytes = new Uint8Array(512);
  const text = new TextDecoder().decode(bytes.subarray(0, Math.max(readSome(fd, bytes), 0)));
  system.close(fd);
  const [, name = "", fields = ""] = /\((.*)\) \S (.*)/s.exec(text) ?? [];
  const [parent = 0, group = 0, , , foreground = -1] = fields.split(" ").map(Number);
  return { name, parent, group, foreground };
}

/** For macOS, which has no /proc. */
function fromPs(pid: number): Process {
  const { stdout } = Bun.spawnSync(["/bin/sh", "-c", `command -p ps -o ppid= -o pgid= -o tpgid= -o comm= -p ${pid}`]);
  const [parent, group, foreground = "-1", name = ""] = String(stdout).trim().split(/\s+/);
  return { name, parent: Number(parent), group: Number(group), foreground: Number(foreground) };
}

function processOf(pid: number): Process {
  const fd = system.open(`/proc/${pid}/stat`);
  return fd < 0 ? fromPs(pid) : fromProc(fd);
}

/** Whether sudo holds this session's terminal, and would give it to a job that asked. */
export function sudoWouldHandOver(session: number): boolean {
  const leader = processOf(session);
  if (!/(^|\/)sudo(-rs)?$/.test(leader.name) || leader.foreground !== leader.group) return false;
  const outer = processOf(leader.parent);
  return outer.group === outer.foreground || sudoWouldHandOver(rareLibc().getsid(leader.parent));
}
