// `--complete -- WORD... PARTIAL`: what the completion scripts cannot know in advance. Each line is a
// candidate, a tab and a summary; one with no candidate is a hint about the parameter being typed.
import { type Facts, factsOf, presentFacts } from "../commands/lookup/facts";
import { nameableTerminals } from "../commands/lookup/terminal-names";
import { COMMANDS } from "../commands/registry";
import { Session } from "../commands/session";
import { Refusal } from "../commands/status";
import type { Bytes } from "../terminfo/bytes";
import { COLOUR_NAMES, parseColour } from "../terminfo/colour";
import type { Capability } from "../terminfo/entry";
import { parseParameter } from "../terminfo/integer";
import { parseCapability } from "../terminfo/program";
import { parseCommandLine } from "./getopt";

type Candidate = readonly [word: string, summary: string];

/** Names come from files. One that a shell would have to quote is not worth the risk of offering. */
const PLAIN_WORD = /^[\w.+-]*$/;

function described(facts: readonly Facts[]): Candidate[] {
  return facts.map(({ name, summary }) => [name, summary]);
}

/** The capability whose parameter comes next, and how many it has had. */
function openParameter(
  { entry }: Session,
  operands: readonly Bytes[],
): { capability: Capability; given: number } | undefined {
  let capability: Capability | undefined;
  let kinds = "";
  let given = 0;
  for (const word of operands) {
    const isColour = kinds[given] === "c" && parseColour(word) !== undefined;
    if (kinds[given] === "t" || isColour || parseParameter(word) !== undefined) {
      given++;
      continue;
    }
    capability = entry.find(word);
    kinds = capability?.type === "string" ? parseCapability(capability).kinds : "";
    given = 0;
  }
  return capability && given < kinds.length ? { capability, given } : undefined;
}

function operandCandidates(session: Session, operands: readonly Bytes[]): Candidate[] {
  const open = openParameter(session, operands);
  if (!open) {
    const commands = COMMANDS.map(({ name, summary }): Candidate => [name, summary]);
    return [...commands, ...described(presentFacts(session).filter(({ name }) => name !== "clear"))];
  }
  const { name, parameters, summary } = factsOf(session, open.capability);
  const parameter = parameters[open.given] ?? "number";
  const colours = parameter === "colour" ? COLOUR_NAMES.map((colour): Candidate => [colour, ""]) : [];
  return [["", `${parameter} (${name}: ${summary})`], ...colours];
}

function candidates(before: readonly Bytes[]): Candidate[] {
  // A stand-in for the partial word shows which role it has.
  const partial = "\0";
  const { settings, operands, action } = parseCommandLine([...before, partial], false);
  if (settings.term === partial) return nameableTerminals().map((name) => [name, ""]);
  const session = new Session({ ...settings, quiet: true });
  if (!action) return settings.batch ? [] : operandCandidates(session, operands.slice(0, -1));
  const choices = operands.length === 1 ? action.value?.choices : undefined;
  if (choices === "capabilities") return described(presentFacts(session));
  return Array.isArray(choices) ? choices.map((choice) => [choice, ""]) : [];
}

export function printCandidates({ out }: Session, words: readonly Bytes[]): void {
  try {
    for (const [word, summary] of candidates(words.slice(0, -1))) {
      const offered = word === "" || word.startsWith(words.at(-1) ?? "");
      if (offered && PLAIN_WORD.test(word)) out.print(`${word}\t${summary}\n`);
    }
  } catch (error) {
    // A line with a mistake in it has no completions.
    if (!(error instanceof Refusal)) throw error;
  }
}
