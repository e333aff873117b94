// The ways that a shell gets compiled code: through the cache, through its loader, and through `--shell`.
import { COMMANDS } from "../commands/registry";
import { failureOf } from "../messages/failure";
import type { Session } from "../session/session";
import { CacheSlot, ownerOf } from "../shell/cache";
import { mainText, observe, pieceText, signatureOf } from "../shell/cache-file";
import { type CompiledTerminal, compileTerminal, type Failure, wholeCode } from "../shell/compile/terminal";
import type { Dialect } from "../shell/quote";
import { release1Bridge, savedScript } from "../shell/scripts";
import { Store } from "../store/store";
import type { Bytes } from "../terminfo/bytes";
import { Entry } from "../terminfo/entry";
import { TputError } from "../terminfo/error";
import { printable } from "../terminfo/escape";
import { variable } from "../tty/environment";
import { Fd } from "../tty/platform";
import { ownFiles } from "../tty/process";
import { isTerminal } from "../tty/system";

/** A dotfile must load on any terminal, so an unknown one compiles to the messages that the engine would give. */
async function compile(named: Bytes | undefined, dialect: Dialect): Promise<CompiledTerminal> {
  const store = new Store();
  const name = named ?? variable("TERM") ?? "";
  const found = store.tryOpen(named);
  const refusalOf = async (result: unknown): Promise<Failure | undefined> =>
    result instanceof TputError ? failureOf(result, { store, termName: name }) : undefined;
  const refusal = await refusalOf(found);
  const namedRefusal = refusal ?? (await refusalOf(store.probe(name)));
  const entry = found instanceof TputError ? Entry.empty() : found.entry;
  return compileTerminal({ name, entry, refusal, namedRefusal, commands: COMMANDS }, dialect);
}

/** Writes the code for `TERM` to the place that the front gave. Undefined if that cannot be written. */
async function compileIntoCache(dialect: Dialect): Promise<CompiledTerminal | undefined> {
  const { front, engine } = ownFiles();
  const terminal = variable("_TPUT_TERMINAL") ?? "";
  try {
    const slot = CacheSlot.open(variable("_TPUT_CACHE") ?? "", dialect, `${front}\0${signatureOf(terminal)}`);
    if (!slot) return undefined;
    // Times are taken before the entry is read for good, so that a change in between makes the cache stale, not wrong.
    const firstLook = new Store();
    firstLook.tryOpen(undefined);
    const files = { program: [front, engine].map(observe), entries: firstLook.paths.map(observe) };
    // If the stamps cannot be made, that shows before any time goes into compiling.
    for (const { file } of [...files.program, ...files.entries]) if (file) slot.stamp(file.time);
    const compiled = await compile(undefined, dialect);
    const { id, pieces, steps } = compiled;
    for (const [name, code] of Object.entries(pieces)) slot.writePiece(id + name, pieceText(code, id));
    for (const [name, code] of Object.entries(steps)) slot.writePiece(`${id}-${name}`, pieceText(code, id));
    slot.writeMain(mainText(compiled, { terminal, front, ...files, stamp: (time) => slot.stamp(time) }, dialect));
    return compiled;
  } catch (error) {
    // Everything works without a cache, so a full or read-only disk is no reason to speak up in every shell.
    if (error instanceof Error && "errno" in error) return undefined;
    throw error;
  }
}

export async function fillFrontsCache(): Promise<void> {
  await compileIntoCache("sh");
}

export async function printCompiled({ out }: Session, shell: Bytes): Promise<void> {
  const dialect = shell === "bash" || shell === "zsh" ? shell : "sh";
  out.append(wholeCode((await compileIntoCache(dialect)) ?? (await compile(undefined, dialect))));
}

export async function printSaved(session: Session, shell: Bytes): Promise<void> {
  const dialect = shell as Dialect;
  const { term } = session.settings;
  if (term !== undefined) session.requireTerminal();
  const { front } = ownFiles();
  const script = savedScript(wholeCode(await compile(term, dialect)), dialect, {
    term: term === undefined ? session.termName : undefined,
    front,
    frontIsUsers: ownerOf(front) === process.geteuid?.(),
  });
  // Code for sh holds raw escape sequences, which a terminal would act on.
  if (isTerminal(Fd.Stdout)) session.out.print(script.split("\n").map(printable).join("\n"));
  else session.out.append(script);
}

export function printBridge({ out }: Session): void {
  out.append(release1Bridge());
}
