// What makes a command line wrong as a whole, and how that is said.
import { COMMANDS } from "../commands/registry";
import { didYouMean } from "../messages/suggest";
import { type Option, PUBLIC_OPTIONS, type Settings } from "../session/options";
import { Refusal, Status } from "../session/status";
import type { Bytes } from "../terminfo/bytes";
import { quotation } from "../terminfo/escape";

export interface CommandLine {
  readonly settings: Settings;
  readonly operands: Bytes[];
  /** The index of the first operand after `--`. */
  lenientFrom: number;
  action: Option | undefined;
}

export const SYNOPSIS = "tput [option...] command [parameter...]...";

export function usageError(message: string, hint?: string): Refusal {
  const usage = `Usage: ${SYNOPSIS}\nRun 'tput --help' for the options.`;
  return new Refusal(Status.Usage, message, hint ? `${hint}\n${usage}` : usage);
}

/** A command's text often comes from a variable, and is taken for an option when it starts with a hyphen. */
function textHint(args: readonly Bytes[]): string | undefined {
  const command = COMMANDS.find(({ name, parameters }) => parameters?.includes("text") && args.includes(name));
  return command && `if it is text for ${command.name}, put -- before it: tput -- ${command.name} ...`;
}

/** `args` is the whole command line. */
export function unknownOption(name: Bytes, args: readonly Bytes[]): Refusal {
  if (name.startsWith("--")) {
    const longs = PUBLIC_OPTIONS.map(({ long }) => `--${long}`);
    return usageError(`unrecognized option '${quotation(name)}'`, textHint(args) ?? didYouMean(name, longs));
  }
  const numberHint = /\d/.test(name) ? "put -- before a negative number" : undefined;
  return usageError(`invalid option -- '${quotation(name.slice(1))}'`, textHint(args) ?? numberHint);
}

function checkOperands({ long, value }: Option, operands: readonly Bytes[]): void {
  const [first] = operands;
  const surplus = value?.optional ? undefined : operands[value ? 1 : 0];
  if (surplus !== undefined) throw usageError(`--${long} does not take '${quotation(surplus)}'`);
  if (!value) return;
  const choices = Array.isArray(value.choices) ? `: ${value.choices.join(", ")}` : "";
  if (first === undefined && !value.optional) throw usageError(`option '--${long}' needs a ${value.name}${choices}`);
  const unknown = choices ? operands.find((word) => !value.choices?.includes(word)) : undefined;
  if (unknown !== undefined) {
    throw usageError(`--${long} does not know the ${value.name} '${quotation(unknown)}'; it knows${choices.slice(1)}`);
  }
}

export function checkCombination({ action, settings, operands }: CommandLine): void {
  if (action?.immediate) return;
  if (settings.timeout !== undefined && !/^(\d+\.?\d*|\.\d+)$/.test(settings.timeout)) {
    throw usageError(`--timeout takes a number of seconds such as 0.2, not '${quotation(settings.timeout)}'`);
  }
  if (action?.internal) return;
  if (settings.json && !action?.json) {
    const takers = PUBLIC_OPTIONS.filter(({ json }) => json).map(({ long }) => `--${long}`);
    throw usageError(`--json goes with one of ${takers.join(", ")}`);
  }
  if (settings.soft && (action || !(settings.batch || operands.includes("reset"))))
    throw usageError("--soft goes with reset");
  if (action && settings.batch) throw usageError(`--${action.long} and -S cannot be used together`);
  if (action) checkOperands(action, operands);
  else if (operands.length === 0 && !settings.batch) throw usageError("no command given");
}
