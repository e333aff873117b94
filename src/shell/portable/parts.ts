// The parts of the portable file. The file itself, the help, the man page and the completions all read this table.

export type PartName = "style" | "run" | "fit" | "screen" | "ask";

export interface Part {
  readonly name: PartName;
  readonly helpers: readonly string[];
  /** The commands of `tput_run` that it answers by itself, beside the usual capabilities. */
  readonly commands?: readonly string[];
  /** Another part, which it holds too. */
  readonly needs?: PartName;
}

export const PARTS: readonly Part[] = [
  { name: "style", helpers: ["tput_print", "tput_style"] },
  {
    name: "run",
    helpers: ["tput_run", "tput_var", "tput_prompt", "tput_has", "tput_shadow"],
    commands: ["cols", "lines"],
  },
  { name: "fit", helpers: [], commands: ["fit", "textwidth"], needs: "run" },
  { name: "screen", helpers: ["tput_enter", "tput_leave", "tput_key", "tput_with", "tput_without"] },
  { name: "ask", helpers: ["tput_confirm", "tput_input", "tput_choose", "tput_spin", "tput_draw"], needs: "screen" },
];

export const PART_NAMES = PARTS.map(({ name }) => name);

/** What a part gives, in a few words. */
export function contentsOf({ helpers, commands, needs }: Part): string {
  const [main, added] = needs ? [`all of ${needs}`, commands ?? helpers] : [helpers.join(", "), commands];
  return added ? `${main}, with ${added.slice(0, -1).join(", ")} and ${added.at(-1)}` : main;
}
