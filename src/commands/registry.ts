// Every command that is not a capability. The help, the completions, the man page, `--describe` and the helpers all
// read this table, so a new command needs a row here and one in loaders.ts.
import type { Bytes } from "../terminfo/bytes";

export interface Command {
  readonly name: string;
  /** The names of the words that it takes, which are all text. */
  readonly parameters?: readonly string[];
  /** The words that completion offers for a parameter. */
  readonly choices?: Readonly<Record<string, readonly string[]>>;
  /** One short line, for the help and for completion menus. */
  readonly summary: string;
  /** What the man page adds to the summary, in the markup of generate/man-text.ts. */
  readonly details?: string;
  /** For `--describe`, where the name alone is no good example. */
  readonly example?: string;
  /** A link of this name to the program runs the command. */
  readonly linkable?: true;
  /** ncurses lacks the command, so an entry's own capability of the same name wins. */
  readonly yields?: true;
  /** It does all or part of its job when the terminal is unknown. */
  readonly anyTerminal?: true;
}

export const COMMANDS: readonly Command[] = [
  {
    name: "clear",
    summary: "clear the screen and the scrollback",
    details: "With `-x`, the scrollback stays.",
    linkable: true,
  },
  {
    name: "init",
    summary: "set the terminal up for use",
    details:
      "It turns echo on, sets the window's size if that is 0, and sends the entry's setup strings, margins and tab stops.",
    linkable: true,
  },
  {
    name: "reset",
    summary: "repair and reset the terminal",
    details:
      "It puts echo, line editing and the other settings of `stty` right, and then does what `init` does, with the " +
      "entry's reset strings. Use it when a program has left the terminal unusable; if Enter does nothing, end the " +
      "line with Ctrl-J. It repairs the settings even when the terminal type is unknown. bunx, npx and `bun run` " +
      "put the old settings back afterwards, so run `tput` directly.",
    linkable: true,
    anyTerminal: true,
  },
  { name: "longname", summary: "print the terminal's full name" },
  {
    name: "cursor",
    summary: "print the cursor's row and column, from 0",
    example: "place=$(tput cursor); tput cup 0 0; tput cup $place",
    yields: true,
  },
  {
    name: "background",
    summary: "print the background colour, as #rrggbb",
    yields: true,
  },
  {
    name: "foreground",
    summary: "print the text colour, as #rrggbb",
    yields: true,
  },
  {
    name: "theme",
    summary: "print dark or light",
    details: "It compares the background with the text colour. If the terminal does not say, it goes by COLORFGBG.",
    example: '[ "$(tput -q theme)" = light ] && echo light || echo dark',
    yields: true,
  },
  {
    name: "emulator",
    summary: "print the emulator's name and version",
    yields: true,
  },
  {
    name: "resize",
    summary: "measure the screen and set the window's size",
    details: "It is for serial lines and consoles, where nothing else keeps the size right.",
    yields: true,
  },
  {
    name: "key",
    summary: "wait for a key, and print its name",
    details:
      "A character's name is that character. The other names are up, down, left, right, home, end, page-up, page-down, insert, " +
      "delete, backspace, tab, enter, escape, space, f1 and so on, and unknown, after any of ctrl-, alt- and shift- " +
      "in that order, as in ctrl-shift-up. It reads one key and leaves any others unread. Ctrl-C still interrupts.",
    example: 'echo "You pressed $(tput key)"',
    yields: true,
  },
  {
    name: "title",
    parameters: ["text"],
    summary: "set the window's title",
    details: "On a terminal that has no title, it writes nothing and has status 1. Control characters are left out.",
    example: "tput title 'Building...'",
    yields: true,
  },
  {
    name: "link",
    parameters: ["url", "text"],
    summary: "write text as a link",
    details:
      "A terminal that would show the link's sequence as text gets only the plain text. Control characters are left out.",
    example: "tput link file:///etc/hosts 'the hosts file'; echo",
    yields: true,
  },
  {
    name: "strip",
    summary: "copy standard input without escape sequences",
    details: "All other bytes stay. A control string that has not ended after 1 MiB is taken to end there.",
    example: "ls --color=always | tput strip",
    yields: true,
    anyTerminal: true,
  },
  {
    name: "textwidth",
    parameters: ["text"],
    summary: "print how many columns text takes",
    details: "Escape sequences take none, a wide character or an emoji takes two, and the widest line counts.",
    example: 'tput -- textwidth "$(tput bold)hello"',
    yields: true,
    anyTerminal: true,
  },
  {
    name: "fit",
    parameters: ["alignment", "width", "text"],
    choices: { alignment: ["left", "center", "right"], width: ["cols"] },
    summary: "pad or cut text to a width",
    details:
      "The alignment is `left`, `center` or `right`, and the width is a number or `cols`. A cut ends with an ellipsis. " +
      "Styles and links stay, a tab or a newline becomes a space, and other controls are left out.",
    example: "tput fit center cols 'Chapter 1'; echo",
    yields: true,
    anyTerminal: true,
  },
];

export const COMMAND_NAMES = COMMANDS.map(({ name }) => name);

export function findCommand(name: Bytes): Command | undefined {
  return COMMANDS.find((command) => command.name === name);
}
