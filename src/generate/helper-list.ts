// The sourced helpers, as the man page, the completions and the portable file's first lines present them.
import { MODE_NAMES, SCREEN_MODES } from "../sequences/screen-modes";
import { COLOUR_NAMES } from "../terminfo/colour";
import { allColourNames } from "../terminfo/css-colours";

export const HELPERS = [
  {
    name: "tput_run",
    brief: "what tput does with these arguments",
    takes: "<args>...",
    summary: "What `tput` does with the same arguments.",
  },
  {
    name: "tput_var",
    brief: "the same, into the variable NAME",
    takes: "<name> <args>...",
    summary: "The same, into a variable. A final answer has no newline.",
  },
  {
    name: "tput_prompt",
    brief: "the same, marked as having no width, for a prompt",
    takes: "<name> <args>...",
    summary: "The same, marked as having no width, for a prompt.",
  },
  {
    name: "tput_has",
    brief: "succeed if the terminal has them all",
    takes: "<capability>...",
    summary: "Succeed if the terminal has them all.",
  },
  {
    name: "tput_print",
    brief: "print TEXT in a STYLE, such as 'bold red on #202020'",
    takes: "[`-n`] <style> <text>...",
    summary:
      "Print text in a style such as `'bold red on #202020'`, and without `-n` a newline. It is plain where styles " +
      "are off; see COLOURS.",
  },
  {
    name: "tput_style",
    brief: "set each NAME to what starts a STYLE; 'plain' ends one",
    takes: "<name>=<style>...",
    summary:
      "Set each variable to what starts that style, or to nothing wherever `tput_print` would be plain. The style " +
      "`plain` ends any other.",
  },
  {
    name: "tput_enter",
    brief: `switch on ${MODE_NAMES.join(", ")}`,
    takes: "<mode>...",
    summary: `Switch modes on for an interactive script: ${SCREEN_MODES.map(({ name, summary }) => `\`${name}\` (${summary})`).join(", ")}.`,
  },
  {
    name: "tput_leave",
    brief: "undo all of that; call it from an EXIT trap",
    takes: "",
    summary: "Undo all of that. Call it from an EXIT trap.",
  },
  {
    name: "tput_key",
    brief: "set NAME to the next key's name, or to 'resize'",
    takes: "[`--timeout` <seconds>] <name>",
    summary:
      "Set a variable to the next key's name, or to `resize` when the script must draw again: after the window has " +
      "changed, or after Ctrl-Z and `fg`. With no key the status is 1. While it waits for more than a tenth of a " +
      "second, Ctrl-C puts the terminal back before the signal, so it needs no trap.",
  },
  {
    name: "tput_with",
    brief: "run COMMAND with those modes on",
    takes: "<mode>... `--` <command>...",
    summary: "Run a command with those modes added, and go back to the modes from before. Its status is the command's.",
  },
  {
    name: "tput_without",
    brief: "run COMMAND with those modes off, or all of them",
    takes: "[<mode>...] `--` <command>...",
    summary:
      "Run a command with those modes off, or all of them, and enter them again: for a line of input, an editor or a pager.",
  },
  {
    name: "tput_confirm",
    brief: "succeed if the answer to QUESTION is yes",
    takes: "[`--default` `yes`|`no`] <question>",
    summary:
      "Ask on the terminal, and succeed if the answer is y or yes. Enter alone is the default, which is no unless " +
      "given. With no terminal, or with CI set, nobody can be asked, and the status is 3.",
  },
  {
    name: "tput_choose",
    brief: "set NAME to the ITEM that is chosen from a menu",
    takes: "<name> <question> <item>...",
    summary:
      "Show a menu at the cursor, and set a variable to the chosen item. The arrows, j, k, Home, End and the page " +
      "keys move, and Enter chooses. Escape is status 1, and nobody to ask is 3.",
  },
  {
    name: "tput_spin",
    brief: "run COMMAND behind a spinner; show a failure's output",
    takes: "<text> <command>...",
    summary:
      "Run a command in a subshell, with a spinner, and give its status. Its output is shown only if it fails, or " +
      "as it comes in a log. A password prompt stays in view.",
  },
  {
    name: "tput_draw",
    brief: "under inline, replace the lines at the cursor",
    takes: "<line>...",
    summary: "Under the mode `inline`, replace the frame at the cursor with these lines. With none, erase it.",
  },
  {
    name: "tput_shadow",
    brief: "define a function tput that calls tput_run",
    takes: "",
    summary: "Define a function `tput` like `tput_run`, to speed up an existing script.",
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
