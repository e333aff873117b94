// `--complete -- WORD... PARTIAL`: what the completion scripts cannot know in advance. Each line is a
// candidate, a tab and a summary; one with no candidate is a hint about the parameter being typed.

import { meaningOf } from "../commands/meaning";
import { COMMANDS, type Command } from "../commands/registry";
import { HELPERS } from "../generate/helper-list";
import { type Facts, factsOf, presentFacts } from "../lookup/facts";
import { nameableTerminals } from "../messages/terminal-hint";
import { OPTIONS } from "../session/options";
import { Session } from "../session/session";
import { Refusal } from "../session/status";
import type { Bytes } from "../terminfo/bytes";
import { COLOUR_NAMES } from "../terminfo/colour";
import { allColourNames } from "../terminfo/css-colours";
import { parseCapability } from "../terminfo/program";
import { parseCommandLine } from "./getopt";

type Candidate = readonly [word: string, summary: string];

/** A command or a capability, as far as its parameters go. */
interface Taker {
  readonly name: string;
  readonly summary: string;
  readonly parameters: readonly string[];
  readonly choices?: Command["choices"];
  /** As in `Program`. */
  readonly kinds: string;
}

/** Names come from files. One that a shell would have to quote is not worth the risk of offering. */
const PLAIN_WORD = /^[\w.+-]*$/;

function described(items: readonly Pick<Facts, "name" | "summary">[]): Candidate[] {
  return items.map(({ name, summary }) => [name, summary]);
}

function takerOf(session: Session, word: Bytes): Taker | undefined {
  const { command, capability } = meaningOf(word, session.entryIfAny, true);
  if (command) {
    const { name, summary, choices, parameters = [] } = command;
    return { name, summary, choices, parameters, kinds: "t".repeat(parameters.length) };
  }
  if (!capability) return undefined;
  return {
    ...factsOf(session, capability),
    kinds: capability.type === "string" ? parseCapability(capability).kinds : "",
  };
}

/** Whatever takes the next word as a parameter, and how many it has had. */
function openParameter(session: Session, operands: readonly Bytes[]): { taker: Taker; given: number } | undefined {
  let taker: Taker | undefined;
  let given = 0;
  for (const word of operands) {
    const kind = taker?.kinds[given];
    const next = kind === "t" || (kind && given === 0) ? undefined : takerOf(session, word);
    taker = next ?? taker;
    given = next ? 0 : given + 1;
  }
  return taker && given < taker.kinds.length ? { taker, given } : undefined;
}

/** The names of CSS would bury the terminal's own, so they are offered only where none of those fits. */
function colourWords(partial: Bytes): string[] {
  const usual = [...COLOUR_NAMES, "default"];
  return usual.some((name) => name.startsWith(partial)) ? usual : allColourNames();
}

function operandCandidates(session: Session, operands: readonly Bytes[], partial: Bytes): Candidate[] {
  if (session.settings.soft)
    return operands.length === 0 ? described(COMMANDS.filter(({ name }) => name === "reset")) : [];
  const open = openParameter(session, operands);
  if (!open) return described([...COMMANDS, ...presentFacts(session).filter(({ name }) => name !== "clear")]);
  const { name, parameters, summary, choices } = open.taker;
  const parameter = parameters[open.given] ?? "number";
  const words = parameter === "colour" ? colourWords(partial) : (choices?.[parameter] ?? []);
  return [["", `${parameter} (${name}: ${summary})`], ...words.map((word): Candidate => [word, ""])];
}

function candidates(before: readonly Bytes[], partial: Bytes): Candidate[] {
  // A stand-in for the partial word shows which role it has.
  const standIn = "\0";
  const { settings, operands, action } = parseCommandLine([...before, standIn], OPTIONS, false);
  const session = new Session({ ...settings, quiet: true });
  if (settings.term === standIn) return nameableTerminals(session.store).map((name) => [name, ""]);
  if (settings.timeout === standIn) return [];
  if (!action) return settings.batch ? [] : operandCandidates(session, operands.slice(0, -1), partial);
  const choices = operands.length === 1 || action.value?.optional ? action.value?.choices : undefined;
  // tput_has is completed as --describe is, so the helpers are offered only once one is begun.
  if (choices === "capabilities" && partial.startsWith("tp")) return HELPERS.map(({ name, brief }) => [name, brief]);
  if (choices === "capabilities")
    return described([...COMMANDS.filter(({ yields }) => yields), ...presentFacts(session)]);
  return Array.isArray(choices) ? choices.map((choice) => [choice, ""]) : [];
}

export function printCandidates({ out }: Session, words: readonly Bytes[]): void {
  const partial = words.at(-1) ?? "";
  try {
    for (const [word, summary] of candidates(words.slice(0, -1), partial)) {
      if ((word === "" || word.startsWith(partial)) && PLAIN_WORD.test(word)) out.print(`${word}\t${summary}\n`);
    }
  } catch (error) {
    // A line with a mistake in it has no completions.
    if (!(error instanceof Refusal)) throw error;
  }
}
