// Joins each option that has no setting to its code, which is loaded only when it is asked for.
import type { Session } from "../session/session";
import type { Bytes } from "../terminfo/bytes";

/** The option's value, if it has one, is the first operand. An action that can end without success gives its status. */
type Action = (session: Session, operands: readonly Bytes[]) => Promise<void> | Promise<number>;

export const ACTIONS: Readonly<Record<string, Action>> = {
  list: async (session, words) => (await import("../lookup/list")).list(session, words),
  describe: async (session, [word = ""]) => (await import("./describe-word")).describeWord(session, word),
  terminals: async (session, words) => (await import("../lookup/terminals")).terminals(session, words),
  doctor: async (session) => (await import("../lookup/doctor")).doctor(session),
  palette: async (session) => (await import("../lookup/palette")).palette(session),
  "export-entry": async (session) => (await import("./export-entry")).exportEntry(session),
  shell: async (session) => (await import("./shell-code")).printSaved(session),
  portable: async (session, parts) => (await import("./portable")).printPortable(session, parts),
  completions: async (session, [shell = ""]) => (await import("./documents")).printCompletions(session, shell),
  man: async (session) => (await import("./documents")).printManPage(session),
  version: async ({ out }) => out.print(`${(await import("../generate/version")).NAME_AND_VERSION}\n`),
  help: async (session) => (await import("./help")).printHelp(session),
  complete: async (session, words) => (await import("./complete")).printCandidates(session, words),
  "compile-helpers": async (session) => (await import("./shell-code")).printBridge(session, "0.2"),
  "load-helpers": async (session) => (await import("./shell-code")).printBridge(session, "0.1"),
  "print-modes": async (session) => (await import("./print-modes")).printModes(session),
  screen: async (session, words) => (await import("../compat/release-3/steps")).runScreenStep(session, words),
  "name-key": async (session, [bytes = ""]) => (await import("./name-key")).printKeyName(session, bytes),
};
