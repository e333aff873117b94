import { runOperands } from "../commands/operands";
import { findCommand } from "../commands/registry";
import { Session } from "../commands/session";
import { Status } from "../commands/status";
import { type Bytes, encodeUtf8 } from "../terminfo/bytes";
import { system, variable } from "../tty/system";
import type { CommandLine } from "./getopt";

/** Bun decodes arguments as UTF-8, and replaces the bytes that are not. */
function asBytes(args: readonly string[]): Bytes[] {
  const damaged = args.join("").includes("\ufffd");
  const raw = damaged && (require("./arguments") as typeof import("./arguments")).rawArguments(args.length);
  return raw || args.map(encodeUtf8);
}

function readCommandLine(programName: string, args: readonly Bytes[]): CommandLine {
  const hasOptions = args.some((arg) => arg.startsWith("-"));
  const line: CommandLine = hasOptions
    ? (require("./getopt") as typeof import("./getopt")).parseCommandLine(args, "POSIXLY_CORRECT" in process.env)
    : { settings: {}, operands: [...args], lenientFrom: args.length, action: undefined };
  if (!line.action && findCommand(programName)?.linkable) {
    line.operands.unshift(programName);
    line.lenientFrom++;
  }
  const { action, settings, operands } = line;
  // The checks take time to load, and nothing can be wrong with an ordinary line.
  const ordinary = !action && !settings.json && !settings.soft && (operands.length > 0 || settings.batch);
  if (!ordinary) (require("./usage") as typeof import("./usage")).checkCombination(line);
  return line;
}

function finish(session: Session, status: number): number {
  session.out.flush();
  return status;
}

function report(error: unknown, session: Session | undefined): number {
  return (require("./report") as typeof import("./report")).report(error, session);
}

async function runAction(session: Session, { action, operands }: CommandLine): Promise<number> {
  try {
    await action?.action?.()(session, operands);
    return finish(session, Status.Ok);
  } catch (error) {
    return report(error, session);
  }
}

/** Writes what a short write of the shortcut's left over. */
export function writeRest(bytes: Bytes): number {
  const session = new Session({});
  session.out.append(bytes);
  try {
    return finish(session, Status.Ok);
  } catch (error) {
    return report(error, session);
  }
}

/** Runs a command line and gives its exit status. Commands run without a promise, which would slow the start. */
export function run(programName: string, args: readonly string[]): number | Promise<number> {
  // Bun starts in / so that it reads nothing from the caller's directory. Relative paths need that directory back.
  system.changeDirectory(variable("PWD") ?? `/proc/${process.ppid}/cwd`);
  let session: Session | undefined;
  try {
    const line = readCommandLine(programName, asBytes(args));
    session = new Session(line.settings);
    if (line.action) return runAction(session, line);
    if (!line.settings.batch) return finish(session, runOperands(session, line.operands, line.lenientFrom));
    return finish(session, (require("../commands/batch") as typeof import("../commands/batch")).runBatch(session));
  } catch (error) {
    return report(error, session);
  }
}
