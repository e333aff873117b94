// The parts of the portable file. The file itself, the help, the man page and the completions all read this table.

export type PartName = "style" | "run" | "fit" | "screen" | "spin" | "question" | "ask";

export interface Part {
  readonly name: PartName;
  readonly helpers: readonly string[];
  /** The commands of `tput_run` that it answers by itself, beside the usual capabilities. */
  readonly commands?: readonly string[];
  /** Other parts, which it holds too. */
  readonly needs?: readonly PartName[];
}

export const PARTS: readonly Part[] = [
  { name: "style", helpers: ["tput_print", "tput_style"] },
  {
    name: "run",
    helpers: ["tput_run", "tput_var", "tput_prompt", "tput_has", "tput_shadow"],
    commands: ["cols", "lines"],
  },
  { name: "fit", helpers: [], commands: ["fit", "textwidth"], needs: ["run"] },
  { name: "screen", helpers: ["tput_enter", "tput_leave", "tput_key", "tput_with", "tput_without"] },
  { name: "spin", helpers: ["tput_spin"] },
  { name: "question", helpers: ["tput_confirm", "tput_input", "tput_choose"] },
  { name: "ask", helpers: ["tput_draw"], needs: ["screen", "spin", "question"] },
];

export const PART_NAMES = PARTS.map(({ name }) => name);

const listed = (words: readonly string[]): string => words.join(", ").replace(/, (\w+)$/, " and $1");

/** What a part gives, in a few words. */
export function contentsOf({ helpers, commands, needs }: Part): string {
  const [main, added] = needs ? [`all of ${listed(needs)}`, commands ?? helpers] : [helpers.join(", "), commands];
  return added ? `${main}, with ${listed(added)}` : main;
}
