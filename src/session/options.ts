// Every option, declared once. The parser, the help, the completions and the man page all read this table.
import { PART_NAMES } from "../shell/portable/parts";
import type { Bytes } from "../terminfo/bytes";

/** What the options chose. Each key is an option's `setting`. */
export interface Settings {
  term?: Bytes;
  timeout?: Bytes;
  keepScrollback?: boolean;
  verbose?: boolean;
  quiet?: boolean;
  batch?: boolean;
  soft?: boolean;
  json?: boolean;
  forVariable?: boolean;
  /** The rest are for the link named `reset`. */
  eraseCharacter?: Bytes;
  interruptCharacter?: Bytes;
  killCharacter?: Bytes;
  noStrings?: boolean;
  noReport?: boolean;
  setsModes?: boolean;
  setsWindow?: boolean;
  reportsType?: boolean;
  printsAssignment?: boolean;
}

export interface OptionValue {
  readonly name: string;
  /** An action takes any number of these, even none. A setting takes the next word unless that is an option. */
  readonly optional?: boolean;
  /** Fixed words, or the kind of name that completion looks up. */
  readonly choices?: readonly string[] | "terminals" | "capabilities";
}

export interface Option {
  readonly long: string;
  readonly short?: string;
  readonly value?: OptionValue;
  /** One short line, for the help and for completion menus. */
  readonly summary: string;
  /** Where the help lists it. With none, it comes last. */
  readonly group?: "everyday" | "lookup";
  /** What the man page adds to the summary, in the markup of generate/man-text.ts. */
  readonly details?: string;
  /** An option with no setting is an action: cli/actions.ts does the whole job, instead of running commands. */
  readonly setting?: keyof Settings;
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
    group: "everyday",
    short: "T",
    value: { name: "type", choices: "terminals" },
    setting: "term",
    summary: "use this terminal type instead of $TERM",
    details: "LINES, COLUMNS and COLORTERM are then ignored. The last one given wins.",
  },
  {
    long: "keep-scrollback",
    group: "everyday",
    short: "x",
    setting: "keepScrollback",
    summary: "make clear leave the scrollback alone",
  },
  {
    long: "verbose",
    short: "v",
    setting: "verbose",
    summary: "warn of odd parameters; say why there is no answer",
    details: "The output and the exit status stay the same. With `--doctor`, it adds the places that do not exist.",
  },
  {
    long: "quiet",
    group: "everyday",
    short: "q",
    setting: "quiet",
    summary: "never fail because of the terminal",
    details:
      "An unset or unknown terminal type has no capabilities, and a string that the terminal lacks is empty. " +
      "Flags still answer 0 or 1, cols and lines still give a size, and a misspelt name is still an error.",
  },
  {
    long: "stdin",
    group: "everyday",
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
      "It turns off what a crashed program or a dropped connection leaves on: raw input, the alternate screen, a " +
      "hidden cursor, attributes, a scrolling region, and mouse, focus, paste and keyboard reporting.",
  },
  {
    long: "timeout",
    group: "everyday",
    value: { name: "seconds" },
    setting: "timeout",
    summary: "wait this long for the terminal or for a key",
    details: "Fractions such as 0.2 are fine. The default is 1, and for `key` there is none.",
  },
  {
    long: "list",
    group: "lookup",
    value: { name: "word", optional: true },
    json: true,
    summary: "list this terminal's capabilities",
    details: "With words, list those that match them all, in any order: `tput --list hide cursor`.",
  },
  {
    long: "describe",
    group: "lookup",
    value: { name: "name", choices: "capabilities" },
    json: true,
    summary: "explain a capability, a command or a helper",
    details: "It ends with an example to paste.",
  },
  {
    long: "terminals",
    group: "lookup",
    value: { name: "word", optional: true },
    json: true,
    summary: "list the known terminal types",
    details: "With words, list those whose name or long name holds them all.",
  },
  {
    long: "doctor",
    group: "lookup",
    json: true,
    summary: "show which entry is in use, and any fix",
    details: "It works when TERM is unset or unknown too.",
  },
  {
    long: "json",
    group: "lookup",
    setting: "json",
    summary: "print the result of a look-up as JSON",
    details: "It goes with `--list`, `--describe`, `--terminals` and `--doctor`.",
  },
  {
    long: "palette",
    group: "lookup",
    summary: "draw the attributes and the colours",
  },
  {
    long: "export-entry",
    summary: "print a script that installs this terminal's entry",
    details:
      "It makes the terminal known to every program, here (`tput --export-entry | sh`) or on another machine " +
      "(`tput --export-entry | ssh host sh`). The script needs only a POSIX shell and basic utilities, writes under " +
      "~/.terminfo, and replaces no entry that is there. With `-T`, a built-in entry counts too.",
  },
  {
    long: "shell",
    value: { name: "shell", choices: ["bash", "zsh", "sh"] },
    summary: "print the helpers for bash, zsh or sh",
    details: "They are compiled for this terminal type, to eval or to keep in a file. See HELPERS.",
  },
  {
    long: "portable",
    value: { name: "part", optional: true, choices: PART_NAMES },
    summary: "print the helpers as a file to ship with a script",
    details:
      "The file works in bash, zsh, dash and busybox ash, on machines that do not have this program. With parts " +
      "named, it holds only those and what they need. See THE PORTABLE FILE.",
  },
  {
    long: "completions",
    value: { name: "shell", choices: ["bash", "zsh", "fish"] },
    summary: "print completions for bash, zsh or fish",
  },
  {
    long: "man",
    summary: "print the source of the man page",
  },
  {
    long: "version",
    short: "V",
    immediate: true,
    summary: "print the version",
  },
  {
    long: "help",
    short: "h",
    immediate: true,
    summary: "print a summary of the options",
  },
  {
    long: "complete",
    internal: true,
    summary: "print what could replace the last of the words",
  },
  {
    long: "compile-helpers",
    internal: true,
    summary: "print what leads the helpers of version 0.2 to today's",
  },
  {
    long: "load-helpers",
    internal: true,
    summary: "print what leads the helpers of version 0.1 to today's",
  },
  {
    long: "print-modes",
    internal: true,
    summary: "print some of the terminal's modes as stty does, for the self-test",
  },
  {
    long: "screen",
    internal: true,
    summary: "take one step of the tput_enter, tput_leave or tput_key of version 0.3",
  },
  {
    long: "name-key",
    internal: true,
    summary: "print the name of the key that sends these bytes, for tput_key",
  },
  {
    long: "for-variable",
    setting: "forVariable",
    internal: true,
    summary: "leave the newline off a final answer",
  },
];

export const PUBLIC_OPTIONS = OPTIONS.filter(({ internal }) => !internal);

const CHARACTER = { name: "character", optional: true };

/** What a link named `reset` takes as well, because the system's reset does. */
export const RESET_LINK_OPTIONS: readonly Option[] = [
  { long: "erase", short: "e", value: CHARACTER, setting: "eraseCharacter", summary: "set the erase character (^H)" },
  {
    long: "interrupt",
    short: "i",
    value: CHARACTER,
    setting: "interruptCharacter",
    summary: "set the interrupt character (^C)",
  },
  { long: "kill", short: "k", value: CHARACTER, setting: "killCharacter", summary: "set the line-kill character (^U)" },
  { long: "no-strings", short: "I", setting: "noStrings", summary: "send no setup strings" },
  { long: "no-report", short: "Q", setting: "noReport", summary: "do not report the characters that were set" },
  {
    long: "modes",
    short: "c",
    setting: "setsModes",
    summary: "do all of the reset except for setting the window's size",
  },
  {
    long: "window",
    short: "w",
    setting: "setsWindow",
    summary: "only repair the terminal's settings, and give the window a size if it has none; -c with -w does it all",
  },
  { long: "report-type", short: "r", setting: "reportsType", summary: "print the terminal type on standard error" },
  { long: "assignment", short: "s", setting: "printsAssignment", summary: "print a shell command that sets TERM" },
];
