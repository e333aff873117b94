// `init` and `reset`: the line's modes, around the strings that init-strings.ts writes.
import type { Handler, Session } from "../session/session";
import { Status } from "../session/status";
import { printable } from "../terminfo/escape";
import { libc } from "../tty/libc";
import { Line } from "../tty/line";
import { type Modes, sane, suitedTo, translatesOutput, withCharacters, withLineEditing } from "../tty/modes";
import { Errno, Fd } from "../tty/platform";
import { launcherRestoresModes, ownFiles } from "../tty/process";
import { isTerminal, SystemError } from "../tty/system";
import { TERMIOS } from "../tty/termios";
import { type Setup, writeSetupStrings } from "./init-strings";
import { chosenCharacters, reportAsReset } from "./reset-options";
import { softResetString } from "./soft-reset";

/** The `reset` link's `-c` and `-w` each choose one half of the job. */
function halvesOf({ settings }: Session): { modes: boolean; window: boolean } {
  const { setsModes = false, setsWindow = false } = settings;
  return { modes: setsModes || !setsWindow, window: setsWindow || !setsModes };
}

function writeStrings(session: Session, setup: Setup, line: Line | undefined): void {
  if (setup === "reset" && session.settings.soft) {
    session.write(softResetString(session), { all: true, affectedLines: 1 });
    return;
  }
  const halves = halvesOf(session);
  const measured = { lines: session.measure("lines").value, cols: session.measure("cols").value };
  const size = line && halves.window ? line.settleSize(measured) : measured;
  session.windowChanges++;
  if (halves.modes && !session.settings.noStrings) writeSetupStrings(session, setup, size.cols);
}

function warnIfUndone(session: Session, setup: Setup, line: Line, modes: Modes): void {
  if (session.settings.quiet || Bun.deepEquals(line.modes, modes) || !launcherRestoresModes()) return;
  const command = `${printable(ownFiles().front)} ${session.settings.soft ? "--soft " : ""}${setup}`;
  session.warn(`bunx, npx and 'bun run' put the old terminal modes back; run this instead: ${command}`);
}

function finalModes(session: Session, setup: Setup, start: Modes): Modes {
  if (setup === "reset" && session.settings.soft) return withLineEditing(start, TERMIOS);
  if (!halvesOf(session).modes) return start;
  return withCharacters(suitedTo(session.entry, start, TERMIOS), chosenCharacters(session.settings), TERMIOS);
}

function setUpLine(session: Session, setup: Setup, line: Line): void {
  const start = setup === "reset" ? sane(line.modes, line.isSerial, TERMIOS) : line.modes;
  const final = finalModes(session, setup, start);
  // The strings must reach the terminal as they are stored, with no newline or tab translated.
  const rawOutput = translatesOutput(line.modes, TERMIOS) && isTerminal(Fd.Stdout);
  session.padder.line = line;
  try {
    session.out.flush();
    if (rawOutput) line.setRawOutput(start);
    else line.setModes(start);
    writeStrings(session, setup, line);
  } finally {
    // Whatever failed, the terminal is left usable.
    try {
      session.out.flush();
    } finally {
      line.setModes(final);
    }
  }
  reportAsReset(session);
  warnIfUndone(session, setup, line, final);
}

function doWithoutLine(session: Session, setup: Setup, errno: number, insist: boolean): void {
  if (session.settings.quiet) return;
  if (!libc)
    throw new SystemError(`cannot ${setup} the terminal`, Errno.ENXIO, "it needs the C library of Linux or macOS");
  if (insist) throw new SystemError("terminal attributes", errno);
  writeStrings(session, setup, undefined);
}

export function bind(session: Session, name: string): Handler {
  const setup = name === "reset" ? name : "init";
  return (words) => {
    session.requireTerminal();
    const errno = Line.use((line) => setUpLine(session, setup, line));
    // ncurses insists on a terminal only for the first command on the command line.
    if (errno) doWithoutLine(session, setup, errno, words.next === 1 && !session.settings.batch);
    return Status.Ok;
  };
}

/** For a `reset` that failed before it began, so that its message can be read and the user can type again. */
export function repairModes(soft: boolean): void {
  Line.use((line) => {
    const modes = sane(line.modes, line.isSerial, TERMIOS);
    line.setModes(soft ? withLineEditing(modes, TERMIOS) : modes);
  });
}
