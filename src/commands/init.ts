// `init` and `reset`: the line's modes, around the strings that init-strings.ts writes.
import { printable } from "../terminfo/escape";
import { canSetModes, Line } from "../tty/line";
import { type Modes, sane, suitedTo, translatesOutput, withRawOutput } from "../tty/modes";
import { Errno, Fd } from "../tty/platform";
import { launcherRestoresModes, ownPath } from "../tty/process";
import { isTerminal, SystemError } from "../tty/system";
import { TERMIOS } from "../tty/termios";
import { type Setup, writeSetupStrings } from "./init-strings";
import type { Handler, Session } from "./session";
import { softResetString } from "./soft-reset";
import { Status } from "./status";

function writeStrings(session: Session, setup: Setup, line: Line | undefined): void {
  if (setup === "reset" && session.settings.soft) {
    session.write(softResetString(session), { all: true, affectedLines: 1 });
    return;
  }
  const size = {
    lines: session.measure("lines").value,
    cols: session.measure("cols").value,
  };
  writeSetupStrings(session, setup, (line?.settleSize(size) ?? size).cols);
}

function warnIfUndone(session: Session, setup: Setup, line: Line, modes: Modes): void {
  if (session.settings.quiet || Bun.deepEquals(line.modes, modes) || !launcherRestoresModes()) return;
  const command = `${printable(ownPath())} ${session.settings.soft ? "--soft " : ""}${setup}`;
  session.warn(`bunx, npx and 'bun run' put the old terminal modes back; run this instead: ${command}`);
}

function setUpLine(session: Session, setup: Setup, line: Line): void {
  const start = setup === "reset" ? sane(line.modes, TERMIOS) : line.modes;
  const final = suitedTo(session.entry, start, TERMIOS);
  // The strings must reach the terminal as they are stored, with no newline or tab translated.
  const rawOutput = translatesOutput(line.modes, TERMIOS) && isTerminal(Fd.Stdout);
  session.padder.baud = line.baud;
  try {
    session.out.flush();
    line.setModes(rawOutput ? withRawOutput(start, TERMIOS) : start);
    writeStrings(session, setup, line);
  } finally {
    // Whatever failed, the terminal is left usable.
    try {
      session.out.flush();
    } finally {
      line.setModes(final);
    }
  }
  warnIfUndone(session, setup, line, final);
}

function doWithoutLine(session: Session, setup: Setup, errno: number, insist: boolean): void {
  if (session.settings.quiet) return;
  if (!canSetModes)
    throw new SystemError(`cannot ${setup} the terminal`, Errno.ENXIO, "the C library could not be loaded");
  if (insist) throw new SystemError("terminal attributes", errno);
  writeStrings(session, setup, undefined);
}

export function initHandler(session: Session, setup: Setup): Handler {
  return (words) => {
    const opened = Line.open();
    if (opened instanceof Line) {
      using line = opened;
      setUpLine(session, setup, line);
    } else {
      // ncurses insists on a terminal only for the first command on the command line.
      doWithoutLine(session, setup, opened, words.next === 1 && !session.settings.batch);
    }
    return Status.Ok;
  };
}
