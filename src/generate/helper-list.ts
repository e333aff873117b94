// The sourced helpers, as the man page, the completions and the portable file's first lines present them.
import { MODE_NAMES, SCREEN_MODES } from "../sequences/screen-modes";
import { COLOUR_NAMES } from "../terminfo/colour";
import { allColourNames } from "../terminfo/css-colours";

export interface Helper {
  readonly name: string;
  /** A few words, for the portable file's first lines. */
  readonly brief: string;
  /** Its arguments. This and the summary are in the markup of man-text.ts. */
  readonly takes: string;
  readonly summary: string;
  readonly example: string;
}

export const HELPERS: readonly Helper[] = [
  {
    name: "tput_run",
    brief: "what tput does with these arguments",
    takes: "<args>...",
    summary: "Do what `tput` does with the same arguments, most often without starting a process.",
    example: "tput_run bold setaf red; echo hello; tput_run sgr0",
  },
  {
    name: "tput_var",
    brief: "the same, into the variable NAME",
    takes: "<name> <args>...",
    summary: "Set a variable to what `tput` would print. A number at the end has no newline after it.",
    example: 'tput_var width cols; echo "$width"',
  },
  {
    name: "tput_prompt",
    brief: "the same, marked as having no width, for a prompt",
    takes: "<name> <args>...",
    summary: "Set a variable as `tput_var` does, with each escape sequence marked as taking no room in a prompt.",
    example: 'tput_prompt on bold; tput_prompt off sgr0; PS1="$on> $off"',
  },
  {
    name: "tput_has",
    brief: "succeed if the terminal has them all",
    takes: "<capability>...",
    summary: "Succeed if the terminal has all of these capabilities.",
    example: "tput_has sitm && echo 'This terminal has italics'",
  },
  {
    name: "tput_print",
    brief: "print TEXT in a STYLE, such as 'bold red on #202020'",
    takes: "[`-n`] <style> <text>...",
    summary:
      "Print text in a style, and without `-n` a newline. The text is plain where styles are off, as they are in a " +
      "pipe.",
    example: "tput_print 'bold red on #202020' 'The disk is full'",
  },
  {
    name: "tput_style",
    brief: "set each NAME to what starts a STYLE; 'plain' ends one",
    takes: "<name>=<style>...",
    summary:
      "Set each variable to what starts that style, or to nothing wherever `tput_print` would be plain. The style " +
      "`plain` ends any other.",
    example: 'tput_style warn=yellow off=plain; echo "$warn(low disk)$off"',
  },
  {
    name: "tput_enter",
    brief: `switch on ${MODE_NAMES.join(", ")}`,
    takes: "<mode>...",
    summary: `Switch modes of the terminal on, for an interactive script: ${SCREEN_MODES.map(({ name, summary }) => `\`${name}\` (${summary})`).join(", ")}.`,
    example: "tput_enter screen hide-cursor; echo hello; sleep 1; tput_leave",
  },
  {
    name: "tput_leave",
    brief: "undo all of that; call it from an EXIT trap",
    takes: "",
    summary: "Switch off all the modes that `tput_enter` has switched on. Call it from an EXIT trap.",
    example: "trap tput_leave EXIT",
  },
  {
    name: "tput_key",
    brief: "set NAME to the next key's name, or to 'resize'",
    takes: "[`--timeout` <seconds>] <name>",
    summary:
      "Set a variable to the next key's name, or to `resize` when the script must draw again: after the window has " +
      "changed, or after Ctrl-Z and `fg`. With no key the status is 1. While it waits for more than a tenth of a " +
      "second, Ctrl-C puts the terminal back before the signal, so it needs no trap.",
    example: 'tput_key --timeout 5 pressed && echo "$pressed"',
  },
  {
    name: "tput_with",
    brief: "run COMMAND with those modes on",
    takes: "<mode>... `--` <command>...",
    summary: "Run a command with those modes added, and go back to the modes from before. Its status is the command's.",
    example: "tput_with hide-cursor -- sleep 1",
  },
  {
    name: "tput_without",
    brief: "run COMMAND with those modes off, or all of them",
    takes: "[<mode>...] `--` <command>...",
    summary:
      "Run a command with those modes off, or with all of them off if none is named, and then switch them on again. " +
      "It is for running an editor or a pager.",
    example: "tput_without -- vi notes.txt",
  },
  {
    name: "tput_confirm",
    brief: "succeed if the answer to QUESTION is yes",
    takes: "[`--default` `yes`|`no`] <question>",
    summary:
      "Ask a person at the terminal, and succeed if the answer is y or yes. Enter alone gives the default, which is " +
      "no unless you name it. In this and the other questions, Escape cancels with status 1. With no terminal, or " +
      "with CI set, or if a tool that it runs fails, the status is 3.",
    example: "tput_confirm 'Go on?' && echo 'Going on'",
  },
  {
    name: "tput_input",
    brief: "set NAME to a line that is typed",
    takes: "[`--default` <text>] [`--secret`] <name> <question>",
    summary:
      "Ask for a line of text, and set a variable to it. Enter alone gives the default, and Tab brings it in to be " +
      "edited. The keys are those of bash's prompt. A paste of several lines is refused. With `--secret`, a star is " +
      "shown for each character.",
    example: `tput_input --default demo name 'Project name?' && echo "$name"`,
  },
  {
    name: "tput_choose",
    brief: "set NAME to the ITEM that is chosen from a menu",
    takes: "[`--default` <item>]... [`--many`] [`--lines`] <name> <question> <item>...",
    summary:
      "Show a menu at the cursor, and set a variable to the chosen item. The arrows move, typing narrows the list " +
      "to the items that hold each word, and Enter chooses. `--default` is the item to start on. With `--many`, " +
      "Space ticks an item and Ctrl-A all that are listed, each default is ticked already, and the variable gets " +
      "the ticked items, one to a line. With `--lines`, each line of an item or of a default counts as one of its own.",
    example: `tput_choose target 'Where to?' staging production && echo "$target"`,
  },
  {
    name: "tput_spin",
    brief: "run COMMAND under a spinner; show a failure's output",
    takes: "<text> [`--`] <command>...",
    summary:
      "Run a command in a subshell, and give its status. A spinner shows the text and the last few lines of the " +
      "command's output. The whole output is printed only if the command fails or is interrupted, or if it " +
      "waits at a prompt or a dialog, which then gets the terminal. Where standard " +
      "error is no terminal, or CI is set, nothing spins and the output is printed as it comes.",
    example: "tput_spin 'Waiting a second' sleep 1",
  },
  {
    name: "tput_draw",
    brief: "under inline, replace the lines at the cursor",
    takes: "<line>...",
    summary:
      "Under the mode `inline`, draw these lines at the cursor, in place of those that it drew before. With no line, " +
      "erase those.",
    example: "tput_enter inline; tput_draw Ready; sleep 1; tput_draw Steady; sleep 1; tput_leave",
  },
  {
    name: "tput_shadow",
    brief: "define a function tput that calls tput_run",
    takes: "",
    summary: "Define a function `tput` that calls `tput_run`, to speed up a script that makes many calls.",
    example: "tput_shadow; tput cols",
  },
];

/** The helpers that have arguments to complete. */
export const COMPLETED_HELPERS = HELPERS.filter(({ name, takes }) => takes && name !== "tput_draw").map(
  ({ name }) => name,
);

/** The words of a style to offer. shell/lib/style/words.sh reads them. */
export const STYLE_WORDS = [
  ..."bold dim italic underline blink reverse standout invisible strike plain on default".split(" "),
  ...COLOUR_NAMES,
];

/** The names of CSS would bury those, so they are offered only where none of those fits. */
export const RARER_STYLE_WORDS = allColourNames().filter((name) => !STYLE_WORDS.includes(name));
