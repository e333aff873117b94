// What a step leaves behind: no process, lock or file, but for what a daemon needs.
import { describe, expect, test } from "bun:test";
import { existsSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { EACH_BUILD, EACH_SHELL, onScreen } from "../support/asking.js";
import { Emulator } from "../support/emulator.js";
import { processAt, processesIn } from "../support/processes.js";
import { Pty } from "../support/pty.js";
import { folder, holds, waitUntil } from "../support/run.js";
import { sourcedCommand } from "../support/shells.js";
import { BUSYBOX } from "../support/subjects.js";

/** The script is a job of a shell that stays, so that the terminal does not hang up when it ends. */
function asJob(shell, script) {
  const cwd = folder();
  // That shell's own reports, such as "Terminated", stay off the screen.
  const shellAbove = `exec 3>&2 2>/dev/null; trap : INT; set -m; sh -c 'exec "$@" 2>&3 3>&-' sh "$@"; read -r line`;
  const job = sourcedCommand(shell, `echo $$ >pid; ${script}`);
  const screen = new Emulator(["dash", "-c", shellAbove, "dash", ...job], { cwd });
  return Object.assign(screen, { cwd, pid: () => Number(readFileSync(`${cwd}/pid`, "latin1")) });
}

const isAlone = (screen) =>
  waitUntil(
    () => screen.others().length === 0,
    () => `${screen.others()}`,
  );

/** TMPDIR is a small disk of its own, with these options. */
function withDisk(shell, options, script) {
  const small = { ...shell, argv: ["/usr/bin/unshare", "--map-root-user", "--mount", ...shell.argv] };
  return onScreen(small, `mount -t tmpfs -o ${options} none $TMPDIR; ${script}`, {
    env: { TMPDIR: folder() },
    cols: 80,
  });
}

describe.each(EACH_SHELL)("$label", (shell) => {
  test("as soon as a step has ended, its lock is free and its folder can be unmounted", async () => {
    const script = `for n in 0 0.15 0.2; do mount -t tmpfs none ${folder()} && place=$(tail -n 1 /proc/self/mounts | cut -d' ' -f2)
      (cd $place; exec 3>lock; /usr/bin/flock 3; tput_spin Work sleep $n); /usr/bin/flock -n $place/lock true; umount $place; done`;
    using screen = withDisk(shell, "size=1m", `${script}; echo free`);
    await screen.has(`${"Work: done\n".repeat(3)}free`);
  });

  test("a daemon holds nothing up, and its copier has no folder, lock or disk", async () => {
    const lock = shell.dialect === "sh" ? "exec 3>lock" : "exec 3>lock {high}>lock";
    const daemon = "until [ -e go ]; do sleep 0.05; done; seq 50000 >&2 && : >wrote";
    using screen = asJob(shell, `set -f; ${lock}; serve() { { ${daemon}; } & }; tput_spin Serve serve`);
    await screen.has("Serve: done");
    await waitUntil(() => screen.others().includes("cat"));
    const { pid } = processesIn(screen.child.pid).find(({ name }) => name === "cat");
    const held = ["cwd", ...readdirSync(`/proc/${pid}/fd`).map((fd) => `fd/${fd}`)];
    expect(held.map((name) => readlinkSync(`/proc/${pid}/${name}`).replace(/.*\/pipe .*/, "pipe"))).toEqual([
      "/",
      "pipe",
      "/dev/null",
      "/dev/null",
    ]);
    await Bun.write(`${screen.cwd}/go`, "");
    await isAlone(screen);
    expect([existsSync(`${screen.cwd}/wrote`), screen.all()]).toEqual([true, "Serve: done"]);
  });

  // A second signal would cut the sleep short.
  const WORK = `sh -c "trap 'sleep 0.6 && echo undone; exit 1' INT TERM; echo begun; while :; do sleep 0.05; done 2>/dev/null"`;

  test.each([
    ["Ctrl-C", (screen) => screen.type("\x03")],
    ["TERM to its job", (screen) => screen.signal("SIGTERM")],
    ["kill of the script alone", (screen) => process.kill(screen.pid())],
  ])("after %s a step cleans up in peace, all of its output shows, and it goes no further", async (_, end) => {
    // busybox, as Debian builds it, has no pgrep.
    const script = `PATH=${BUSYBOX}; set +e; step() { ${WORK.replace("sh", "/bin/sh")} && :; [ $? = 1 ] && [ -n "\${BASH-}" ] || echo too far; }
      tput_spin Work step`;
    using screen = asJob(shell, script);
    await screen.has(/Work\n {2}begun$/);
    end(screen);
    await isAlone(screen);
    await screen.has(/^(\^C\n)?begun\nundone\nWork: interrupted$/);
  });

  test("a signal as a step starts leaves no file", async () => {
    const TMPDIR = folder();
    for (let delay = 0; delay < 18; delay += 3) {
      using pty = new Pty();
      let isSent = false;
      const script = "echo $$ >&2; while :; do tput_spin Quick true; done";
      await pty.run(sourcedCommand(shell, script), { stderr: pty.fd, env: { TMPDIR } }, async (shown) => {
        if (isSent || !shown.includes("done")) return;
        isSent = true;
        await Bun.sleep(delay);
        process.kill(-Number.parseInt(shown, 10));
      });
    }
    await waitUntil(() => readdirSync(TMPDIR).length === 0);
  });
});

describe.each(EACH_BUILD)("$label", (shell) => {
  test.each([
    ["is full", "size=64k", "cat /dev/zero >$TMPDIR/full 2>/dev/null || :"],
    ["has an inode only for the folder", "nr_inodes=2", ":"],
    ["has one more", "nr_inodes=3", ":"],
  ])("where the disk %s, a step is as in a log, and leaves no file", async (_, options, prepare) => {
    using screen = withDisk(
      shell,
      options,
      `${prepare}; tput_spin Work echo ran; ls $TMPDIR | grep -v full || :; echo end`,
    );
    await screen.has("Work\nran\nWork: done\nend");
  });

  test.each([
    ["goes on", "seq 60000", /^1\n2\n.*\ntput: no room .*\n60000\nWork: done\n$/s],
    ["fails at once", "sh -c 'seq 14000; exit 3'", /^1\n2\n.*\ntput: no room .*\nWork: failed \(status 3\)\n$/s],
  ])("where the disk fills up under a step that %s, the output is let through", async (_, step, wanted) => {
    using screen = withDisk(shell, "size=64k", `tput_spin Work ${step} || :`);
    await holds(() => Bun.stripANSI(screen.received).replaceAll("\r", ""), wanted);
  });

  test("the daemon of a step that failed writes to the terminal, and lives on when that has gone", async () => {
    const daemon = "until [ -e $1 ]; do sleep 0.05; done; seq $2";
    const script = `trap '' HUP; wait_for() { ${daemon}; }; serve() { { wait_for a 1; wait_for b 50000 && : >wrote; } & echo why; false; }
      tput_spin Serve serve`;
    using screen = asJob(shell, script);
    await screen.has("why\nServe: failed (status 1)");
    await waitUntil(() => screen.others().includes("cat"));
    const { pid } = processesIn(screen.child.pid).find(({ name }) => name === "cat");
    expect(readlinkSync(`/proc/${pid}/cwd`)).toBe("/");
    await Bun.write(`${screen.cwd}/a`, "");
    await screen.has(/\n1$/);
    screen.child.terminal.close();
    await Bun.write(`${screen.cwd}/b`, "");
    await waitUntil(() => existsSync(`${screen.cwd}/wrote`));
  });

  test("after Ctrl-C, what the step had started may still clean up, and ^C keeps its own row", async () => {
    const step = `sh -c '(trap "" INT; echo begun; until [ -e go ]; do sleep 0.05; done; sleep 0.9; echo late) & wait'`;
    using screen = asJob(shell, `tput_spin Work ${step}`);
    await screen.has(/Work\n {2}begun$/);
    screen.type("\x03");
    await Bun.write(`${screen.cwd}/go`, "");
    await screen.has("^C\nbegun\nlate\nWork: interrupted");
  });

  test("when the job is killed outright, the keeper shows the output and ends", async () => {
    using screen = asJob(shell, `tput_spin Work sh -c 'echo begun; read -r a' || :`);
    await screen.has(/Work\n {2}begun$/);
    process.kill(Number(readFileSync(`/proc/${screen.pid()}/task/${screen.pid()}/children`, "latin1")), "SIGKILL");
    await screen.has(/(^|\n)begun$/);
  });
});

test("in bash, a step ends even if its keeper hears of that together with a resize", async () => {
  using screen = asJob(EACH_SHELL[0], "tput_spin Work sh -c 'echo begun; read -r a'");
  await screen.has(/Work\n {2}begun$/);
  const copier = processesIn(screen.child.pid).find(({ name }) => name === "cat");
  // Both signals wait while the keeper is stopped. bash then runs only one of their traps.
  process.kill(copier.parent, "SIGSTOP");
  screen.type("\r");
  await waitUntil(() => processAt(copier.pid).state === "Z");
  for (const signal of ["SIGWINCH", "SIGCONT"]) process.kill(copier.parent, signal);
  await screen.has("\nWork: done");
});

describe.each(EACH_SHELL)("$label, while Ctrl-S holds the terminal up", (shell) => {
  const named = (screen, wanted) => processesIn(screen.child.pid).find(({ name }) => name === wanted);

  /** The step goes on to `rest` once Ctrl-S has been pressed. Ctrl-Q follows when all of its output has been read. */
  async function heldUp(rest, meanwhile = () => {}) {
    const screen = asJob(shell, `stty ixon -ixany; tput_spin Work sh -c 'echo begun; read -r a; ${rest}'`);
    await screen.has(/Work\n {2}begun$/);
    const copier = named(screen, "cat");
    screen.type("\x13\r");
    await meanwhile(screen);
    await waitUntil(() => ["", "Z"].includes(processAt(copier.pid).state));
    screen.type("\x11");
    return screen;
  }

  test("the spinner is erased, though the output ends during that", async () => {
    using screen = await heldUp("tail -f /dev/null &", async (screen) => {
      await waitUntil(() => named(screen, "tail"));
      await Bun.sleep(300);
      process.kill(named(screen, "tail").pid);
    });
    await screen.has(/Work: done$/);
  });

  test("the output is shown, though the step fails during a turn of the spinner", async () => {
    using screen = await heldUp("sleep 0.5; exit 3");
    await screen.has(/^\s*begun\nWork: failed \(status 3\)$/);
  });
});

test.each(EACH_SHELL)("in $label, a job outlives its keeper and its step, and so can tidy up", async (shell) => {
  using screen = asJob(shell, "tput_spin Work sh -c 'echo begun; read -r a'");
  await screen.has(/Work\n {2}begun$/);
  const childrenOf = (pid) => processesIn(screen.child.pid).filter(({ parent }) => parent === pid);
  const keeper = processAt(processesIn(screen.child.pid).find(({ name }) => name === "cat").parent);
  const [copier] = childrenOf(keeper.pid).filter(({ name }) => name === "cat");
  for (const { pid } of [keeper, copier]) process.kill(pid, "SIGKILL");
  // The keeper's last sleep can read the step's pipe too.
  await Bun.sleep(300);
  for (const { pid, state } of childrenOf(keeper.parent).reverse()) if (state !== "Z") process.kill(pid, "SIGKILL");
  await screen.has(/Work: failed/);
});
