import { libc, rareLibc } from "./libc";
import { PLATFORM, Signal } from "./platform";

const SIG_DFL = 0;
const SIG_IGN = 1;

/** Gives a signal its default action, unless it is ignored. Returns whether it has that action now. */
function useDefaultAction(signal: number): boolean {
  if (libc?.signal(signal, SIG_DFL) !== SIG_IGN) return true;
  libc.signal(signal, SIG_IGN);
  return false;
}

/** On these signals Bun would put back the modes that it started with, undoing whatever a script has set since. */
export function keepModesOnSignals(): void {
  useDefaultAction(Signal.SIGINT);
  useDefaultAction(Signal.SIGTERM);
}

/** Does what the signal does by default. Dying of it, and not exiting, is how a program tells its shell the cause. */
export function actOn(signal: number): void {
  if (!libc) return;
  const handler = libc.signal(signal, SIG_DFL);
  rareLibc().raise(signal);
  // Only a signal that stops the process gets here.
  libc.signal(signal, handler ?? SIG_DFL);
}

/** Setting the modes would otherwise stop a job that is in the background. */
export function allowModesFromBackground(action: () => void): void {
  const handler = libc?.signal(Signal.SIGTTOU, SIG_IGN);
  try {
    action();
  } finally {
    libc?.signal(Signal.SIGTTOU, handler ?? SIG_DFL);
  }
}

/** Holds back the signals that end or stop a process, so that it can tidy up first. */
export class SignalTrap {
  /** The first signal that came. */
  caught: number | undefined;
  private readonly listeners: [name: string, listener: () => void][] = [];

  constructor() {
    const { SIGHUP, SIGINT, SIGQUIT, SIGALRM, SIGTERM } = Signal;
    const { SIGTSTP, SIGUSR1, SIGUSR2 } = PLATFORM;
    for (const [name, signal] of Object.entries({
      SIGHUP,
      SIGINT,
      SIGQUIT,
      SIGALRM,
      SIGTERM,
      SIGTSTP,
      SIGUSR1,
      SIGUSR2,
    })) {
      if (!useDefaultAction(signal)) continue;
      this.listen(name, () => {
        this.caught ??= signal;
      });
    }
  }

  private listen(name: string, listener: () => void): void {
    process.on(name, listener);
    this.listeners.push([name, listener]);
  }

  /** Bun delivers signals between turns of its event loop, so this takes one. */
  notice(): Promise<void> {
    return new Promise((done) => setImmediate(done));
  }

  /** Lets the signals through again, and acts on one that came. Returns only if none did, or after a stop. */
  async release(): Promise<void> {
    await this.notice();
    for (const [name, listener] of this.listeners) process.off(name, listener);
    keepModesOnSignals();
    if (this.caught !== undefined) actOn(this.caught);
  }
}
