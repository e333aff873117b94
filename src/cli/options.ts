// Every option, declared once. The parser, the help, the completions and the man page all read this table.
import type { Session, Settings } from "../commands/session";
import type { Bytes } from "../terminfo/bytes";

export interface OptionValue {
  readonly name: string;
  readonly optional?: boolean;
  /** Fixed words, or the kind of name that completion looks up. */
  readonly choices?: readonly string[] | "terminals" | "capabilities";
}

/** Does the whole job instead of running commands. Its value is its first operand. */
export type Action = (session: Session, operands: readonly Bytes[]) => void | Promise<void>;

export interface Option {
  readonly long: string;
  readonly short?: string;
  readonly value?: OptionValue;
  /** One short line, for the help and for completion menus. */
  readonly summary: string;
  /** What the man page adds to the summary, in the markup of generate/man-text.ts. */
  readonly details?: string;
  readonly setting?: keyof Settings;
  readonly action?: () => Action;
  /** The action takes `--json`. */
  readonly json?: boolean;
  /** The action pays no heed to the rest of the command line. */
  readonly immediate?: boolean;
  /** Only the helpers and the completions use it. Saved copies of those still will, so it must not change. */
  readonly internal?: boolean;
}

export const OPTIONS: readonly Option[] = [
  {
    long: "term",
    short: "T",
    value: { name: "type", choices: "terminals" },
    setting: "term",
    summary: "use this terminal type instead of $TERM",
    details: "LINES, COLUMNS and COLORTERM are then ignored. The last one given wins.",
  },
  {
    long: "keep-scrollback",
    short: "x",
    setting: "keepScrollback",
    summary: "make clear leave the scrollback alone",
  },
  {
    long: "verbose",
    short: "v",
    setting: "verbose",
    summary: "warn of missing or surplus parameters",
    details: "The output and the exit status stay the same.",
  },
  {
    long: "quiet",
    short: "q",
    setting: "quiet",
    summary: "never fail because of the terminal",
    details:
      "An unset or unknown terminal type has no capabilities, and a string that the terminal lacks is empty. " +
      "Flags still answer 0 or 1, cols and lines still give a size, and a misspelt name is still an error.",
  },
  {
    long: "stdin",
    short: "S",
    setting: "batch",
    summary: "read commands from standard input",
    details:
      "A line holds one or more commands, or starts with # and is a comment. The input is UTF-8, or UTF-16 with a " +
      "byte-order mark. A false flag or an absent string is an error on its line, and the run goes on; an unknown " +
      "name ends it. Output is flushed before each read, so tput can be a coprocess.",
  },
  {
    long: "soft",
    setting: "soft",
    summary: "make reset keep the screen and the cursor",
    details:
      "It turns off what a crashed program or a dropped connection leaves on: raw modes, the alternate screen, a " +
      "hidden cursor, attributes, a scrolling region, and mouse, focus, paste and keyboard reporting.",
  },
  {
    long: "list",
    value: { name: "word", optional: true },
    action: () => (require("../commands/lookup/list") as typeof import("../commands/lookup/list")).list,
    json: true,
    summary: "list this terminal's capabilities",
    details: "With a word, list those whose names or summary hold it.",
  },
  {
    long: "describe",
    value: { name: "name", choices: "capabilities" },
    action: () => (require("../commands/lookup/describe") as typeof import("../commands/lookup/describe")).describe,
    json: true,
    summary: "explain a capability, with an example",
  },
  {
    long: "terminals",
    value: { name: "word", optional: true },
    action: () => (require("../commands/lookup/terminals") as typeof import("../commands/lookup/terminals")).terminals,
    json: true,
    summary: "list the known terminal types",
    details: "With a word, list those whose name or long name holds it.",
  },
  {
    long: "doctor",
    action: () => (require("../commands/lookup/doctor") as typeof import("../commands/lookup/doctor")).doctor,
    json: true,
    summary: "show which entry is in use, and any fix",
    details: "It works when TERM is unset or unknown too.",
  },
  {
    long: "json",
    setting: "json",
    summary: "print the result of a look-up as JSON",
    details: "It goes with `--list`, `--describe`, `--terminals` and `--doctor`.",
  },
  {
    long: "palette",
    action: () => (require("../commands/lookup/palette") as typeof import("../commands/lookup/palette")).palette,
    summary: "draw the attributes and the colours",
  },
  {
    long: "shell",
    value: { name: "shell", choices: ["bash", "zsh", "sh"] },
    action: () => (require("../commands/helpers") as typeof import("../commands/helpers")).printHelpers,
    summary: "print the helpers for bash, zsh or sh",
    details: "They are compiled for this terminal, to eval or to keep in a file. See HELPERS.",
  },
  {
    long: "completions",
    value: { name: "shell", choices: ["bash", "zsh", "fish"] },
    action: () => (require("./documents") as typeof import("./documents")).printCompletions,
    summary: "print completions for bash, zsh or fish",
  },
  {
    long: "man",
    action: () => (require("./documents") as typeof import("./documents")).printManPage,
    summary: "print the source of the man page",
  },
  {
    long: "version",
    short: "V",
    action: () => (require("./version") as typeof import("./version")).printVersion,
    immediate: true,
    summary: "print the version",
  },
  {
    long: "help",
    short: "h",
    action: () => (require("./help") as typeof import("./help")).printHelp,
    immediate: true,
    summary: "print a summary of the options",
  },
  {
    long: "complete",
    action: () => (require("./complete") as typeof import("./complete")).printCandidates,
    internal: true,
    summary: "print what could replace the last of the words",
  },
  {
    long: "load-helpers",
    action: () => (require("../commands/helpers") as typeof import("../commands/helpers")).loadHelpers,
    internal: true,
    summary: "print the compiled helpers for tput.sh, and cache them",
  },
  {
    long: "for-variable",
    setting: "forVariable",
    internal: true,
    summary: "leave the newline off a final number",
  },
];

export const PUBLIC_OPTIONS = OPTIONS.filter(({ internal }) => !internal);
