// The two ways that a shell gets compiled code: through the cache, and through `--shell`.
import { COMMANDS } from "../commands/registry";
import { BRIDGES, OLD_NAMES, OLD_SCREEN } from "../compat/shell-code";
import { failureOf } from "../messages/failure";
import type { Session } from "../session/session";
import { CacheSlot, ownerOf } from "../shell/installed/cache";
import { guardText, mainText, pieceText, signatureOf } from "../shell/installed/cache-file";
import { savedScript } from "../shell/installed/scripts";
import { type CompiledTerminal, compileTerminal, wholeCode } from "../shell/installed/terminal";
import { join } from "../shell/source";
import { BUN_MACHINE } from "../store/bun-machine";
import { Store } from "../store/store";
import type { Bytes } from "../terminfo/bytes";
import { Entry } from "../terminfo/entry";
import { TputError } from "../terminfo/error";
import { octalEscape } from "../terminfo/escape";
import { variable } from "../tty/environment";
import { Fd } from "../tty/platform";
import { ownFiles } from "../tty/process";
import { isTerminal } from "../tty/system";

/** A dotfile must load on any terminal, so an unknown one compiles to the messages that the engine would give. */
async function compile(named: Bytes | undefined): Promise<CompiledTerminal> {
  const store = new Store(BUN_MACHINE);
  const name = store.nameOf(named);
  const found = store.tryOpen(named);
  const refusal = found instanceof TputError ? await failureOf(found, { store, termName: name }) : undefined;
  const isInstalled = store.probe(name) !== undefined;
  const entry = found instanceof TputError ? Entry.empty() : found.entry;
  return compileTerminal({ name, entry, refusal, isInstalled, commands: COMMANDS, oldScreen: OLD_SCREEN });
}

/** Writes the code for `TERM` to the place that the front gave. Undefined if that cannot be written. */
export async function fillCache(): Promise<CompiledTerminal | undefined> {
  const { front, engine } = ownFiles();
  const terminal = variable("_TPUT_TERMINAL") ?? "";
  try {
    const slot = CacheSlot.open(variable("_TPUT_CACHE") ?? "", `${front}\0${signatureOf(terminal)}`);
    if (!slot) return undefined;
    // Times are taken before the entry is read for good, so that a change in between makes the cache stale, not wrong.
    const firstLook = new Store(BUN_MACHINE);
    firstLook.open(undefined);
    const guard = guardText(terminal, [front, engine], firstLook.paths, (time) => slot.stamp(time));
    const compiled = await compile(undefined);
    for (const [name, code] of Object.entries(compiled.pieces))
      slot.writePiece(`${compiled.id}-${name}`, pieceText(code));
    slot.writeMain(mainText(guard, compiled));
    return compiled;
  } catch (error) {
    // Everything works without a cache, so a full or read-only disk is no reason to speak up in every shell.
    if (error instanceof Error && "errno" in error) return undefined;
    throw error;
  }
}

/** The helpers run this when the cache fails them, so it mends that. Every shell gets the same code. */
export async function printSaved(session: Session): Promise<void> {
  const { term } = session.settings;
  if (term !== undefined) session.requireTerminal();
  const compiled = (term === undefined && (await fillCache())) || (await compile(term));
  const { front } = ownFiles();
  const script = savedScript(wholeCode(compiled), {
    term: term === undefined ? session.termName : undefined,
    front,
    frontIsUsers: ownerOf(front) === process.geteuid?.(),
    oldNames: OLD_NAMES,
  });
  // The code holds raw escape sequences, which a terminal would act on.
  session.out.append(isTerminal(Fd.Stdout) ? script.replace(/[^\n -~]/g, octalEscape) : script);
}

export function printBridge({ out }: Session, from: keyof typeof BRIDGES): void {
  out.append(`${join(BRIDGES[from])}\n`);
}
