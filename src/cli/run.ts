// From a command line to an exit status.
import { findCommand } from "../commands/registry";
import { OPTIONS, RESET_LINK_OPTIONS } from "../session/options";
import { Session } from "../session/session";
import { Status } from "../session/status";
import type { Bytes } from "../terminfo/bytes";
import { findByName } from "../terminfo/names";
import { variable } from "../tty/environment";
import { system } from "../tty/system";
import { ACTIONS } from "./actions";
import { parseCommandLine } from "./getopt";
import { runOperands } from "./operands";
import { type CommandLine, checkCombination } from "./usage";

/** The system's reset takes a terminal type, where tput takes more commands. */
function takeTerminalType({ operands, settings }: CommandLine): void {
  const [word] = operands;
  if (word !== undefined && !findCommand(word) && !findByName(word)) settings.term = operands.shift() as Bytes;
}

function readCommandLine(programName: string, args: readonly Bytes[]): CommandLine {
  const options = programName === "reset" ? [...OPTIONS, ...RESET_LINK_OPTIONS] : OPTIONS;
  const line = parseCommandLine(args, options, process.env.POSIXLY_CORRECT !== undefined);
  if (!line.action && findCommand(programName)?.linkable) {
    if (programName === "reset") takeTerminalType(line);
    line.operands.unshift(programName);
    line.lenientFrom++;
  }
  checkCombination(line);
  return line;
}

async function perform(session: Session, { action, operands, lenientFrom }: CommandLine): Promise<number> {
  if (action) return (await ACTIONS[action.long]?.(session, operands)) ?? Status.Ok;
  if (session.settings.batch) return (await import("../batch/batch")).runBatch(session);
  return runOperands(session, operands, lenientFrom);
}

/** The front says whether its cache had this terminal, and gives a place only if it can be written. */
function shouldFillCache({ settings }: Session, { action }: CommandLine): boolean {
  const isOtherTerminal = settings.term !== undefined && settings.term !== variable("TERM");
  return Boolean(process.env._TPUT_CACHE) && !process.env._TPUT_CACHED && !action && !isOtherTerminal;
}

export async function run(programName: string, args: readonly Bytes[]): Promise<number> {
  // Bun starts in / so that it reads nothing from the caller's directory. Relative paths need that directory back.
  system.changeDirectory(variable("PWD") ?? `/proc/${process.ppid}/cwd`);
  let line: CommandLine | undefined;
  let session: Session | undefined;
  let status: number;
  try {
    line = readCommandLine(programName, args);
    session = new Session(line.settings);
    status = await perform(session, line);
    session.out.flush();
  } catch (error) {
    status = await (await import("./report")).report(error, session, [programName, ...args]);
  }
  if (session && line && shouldFillCache(session, line)) await (await import("./shell-code")).fillCache();
  return status;
}
