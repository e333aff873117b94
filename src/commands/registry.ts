// Every command that is not a capability. The help, the completions, the man page, `--describe` and the helpers all
// read this table, so a new command needs a row here and the file that the row loads.
import type { Handler, Session } from "../session/session";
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
  readonly load: () => Promise<{ bind: (session: Session, name: string) => Handler }>;
}

export const COMMANDS: readonly Command[] = [
  {
    name: "clear",
    summary: "clear the screen and the scrollback",
    details: "With `-x`, the scrollback stays.",
    linkable: true,
    load: () => import("./clear"),
  },
  {
    name: "init",
    summary: "set the terminal up for use",
    details:
      "It turns echo on, gives a window with no size one, and sends the entry's setup strings, margins and tab stops.",
    linkable: true,
    load: () => import("./init"),
  },
  {
    name: "reset",
    summary: "make the modes sane and reset the terminal",
    details:
      "It does what `init` does, from cooked modes and with the entry's stronger strings. Use it when a program has " +
      "left the terminal unusable; if Enter does nothing, end the line with Ctrl-J. It repairs the modes even when " +
      "the terminal type is unknown. bunx, npx and `bun run` put the old modes back afterwards, so run `tput` directly.",
    linkable: true,
    anyTerminal: true,
    load: () => import("./init"),
  },
  { name: "longname", summary: "print the terminal's full name", load: () => import("./longname") },
  {
    name: "cursor",
    summary: "print the cursor's row and column, from 0",
    example: "place=$(tput cursor); tput cup 0 0; tput cup $place",
    yields: true,
    load: () => import("./cursor"),
  },
  {
    name: "background",
    summary: "print the background colour, as #rrggbb",
    yields: true,
    load: () => import("./layer-colour"),
  },
  {
    name: "foreground",
    summary: "print the text colour, as #rrggbb",
    yields: true,
    load: () => import("./layer-colour"),
  },
  {
    name: "theme",
    summary: "print dark or light",
    details: "It compares the background with the text colour. If the terminal does not say, it goes by COLORFGBG.",
    example: '[ "$(tput -q theme)" = light ] && echo light || echo dark',
    yields: true,
    load: () => import("./theme"),
  },
  {
    name: "emulator",
    summary: "print the emulator's name and version",
    yields: true,
    load: () => import("./emulator"),
  },
  {
    name: "resize",
    summary: "measure the screen and set the window's size",
    details: "It is for serial lines and consoles, where nothing else keeps the size right.",
    yields: true,
    load: () => import("./resize"),
  },
  {
    name: "key",
    summary: "wait for a key, and print its name",
    details:
      "A character is itself. The other names are up, down, left, right, home, end, page-up, page-down, insert, " +
      "delete, backspace, tab, enter, escape, space, f1 and so on, and unknown, after any of ctrl-, alt- and shift- " +
      "in that order, as in ctrl-shift-up. It reads one key and leaves the rest. Ctrl-C still interrupts.",
    example: 'echo "You pressed $(tput key)"',
    yields: true,
    load: () => import("./key"),
  },
  {
    name: "title",
    parameters: ["text"],
    summary: "set the window's title",
    details: "Where there is no title, it acts as a string that the terminal lacks. Control characters are left out.",
    example: "tput title 'Building...'",
    yields: true,
    load: () => import("./title"),
  },
  {
    name: "link",
    parameters: ["url", "text"],
    summary: "write text as a link",
    details: "A terminal that would show junk gets the plain text. Control characters are left out.",
    example: "tput link file:///etc/hosts 'the hosts file'; echo",
    yields: true,
    load: () => import("./link"),
  },
  {
    name: "strip",
    summary: "copy standard input without escape sequences",
    details: "All other bytes stay. A control string that has not ended after 1 MiB is taken to end there.",
    example: "ls --color=always | tput strip",
    yields: true,
    anyTerminal: true,
    load: () => import("./strip"),
  },
  {
    name: "textwidth",
    parameters: ["text"],
    summary: "print how many columns text takes",
    details: "Escape sequences take none, a wide character or an emoji takes two, and the widest line counts.",
    example: 'tput -- textwidth "$(tput bold)hello"',
    yields: true,
    anyTerminal: true,
    load: () => import("./textwidth"),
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
    load: () => import("./fit"),
  },
];

export function findCommand(name: Bytes): Command | undefined {
  return COMMANDS.find((command) => command.name === name);
}
