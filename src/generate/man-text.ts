// The man page's prose. `code` is set in bold and <placeholder> in italics.
import { contentsOf, PARTS } from "../shell/portable/parts";
import { HELPERS } from "./helper-list";

export type Block = string | { readonly term: string; readonly text: string } | { readonly code: readonly string[] };

export const REVISED = "2026-12-24";

function terms(definitions: readonly (readonly [term: string, text: string])[]): Block[] {
  return definitions.map(([term, text]) => ({ term, text }));
}

export const DESCRIPTION: readonly Block[] = [
  "`tput` looks up your terminal in the terminfo database and prints what makes it do something, such as change " +
    "colour or move the cursor, or a fact about it, such as its width. Scripts written for the `tput` of ncurses get " +
    "the same bytes and the same exit status, but for the differences listed below.",
  "A command is a capability or one of those under COMMANDS. Name a capability by its terminfo name (`setaf`), its " +
    "termcap code (`AF`) or its long name (`set_a_foreground`). Commands run from left to right until one fails.",
  "A string is written with no newline. A number is printed with one, and is -1 if the terminal lacks it. A flag " +
    "prints nothing and answers through the exit status.",
  "The numbers after a string are its parameters: decimal, hex with `0x`, octal with `0`, or negative after `--`. " +
    "Missing ones are 0, and so is a word that is no number. With no word after it, a string is written as it is " +
    "stored. A few capabilities take text.",
  "`setaf` and `setab` also take a colour: black, red, green, yellow, blue, magenta, cyan or white, any of them after " +
    "`bright-`; `default`; a CSS name such as orange; or `#rgb` or `#rrggbb`. It becomes the nearest that the terminal can show.",
];

export const ASKING: readonly Block[] = [
  "`cursor`, `background`, `foreground`, `theme`, `emulator`, `resize` and `key` talk to the terminal itself, so " +
    "they work in a command substitution or a pipeline. With no answer they print nothing and give status 1; `-v` " +
    "says why. Under `-q` the status is 0, except for `key`.",
  "No reply is echoed or left for the shell, and the modes are put back even after a signal. A question is not asked " +
    "if the user has typed ahead, from a background job, or of a terminal that would print it. Callers take turns.",
];

export const CLOSING_SECTIONS: Record<string, readonly Block[]> = {
  HELPERS: [
    "Starting a process is most of what a call costs. These functions for bash, zsh, dash and busybox ash answer " +
      "without one. Load them in either way:",
    { code: [". PREFIX/share/tput/tput.sh", 'eval "$(tput --shell bash)"'] },
    ...HELPERS.map(({ name, takes, summary }) => ({ term: `\`${name}\` ${takes}`.trimEnd(), text: summary })),
  ],
  "THE PORTABLE FILE": [
    "For a script that goes to people who have no bun-tput, `tput --portable` prints the same functions as one file, " +
      "for any terminal. It needs no terminfo database, and passes what it cannot do to any `tput` on PATH:",
    { code: ["tput --portable style >tput.sh", '. "$(dirname "$0")/tput.sh"'] },
    "With no part named, it holds all of these:",
    ...PARTS.map((part) => ({ term: `\`${part.name}\``, text: `Gives ${contentsOf(part)}.` })),
  ],
  ENVIRONMENT: terms([
    ["`TERM`", "The terminal type, unless `-T` is given."],
    [
      "`TERMINFO`",
      "Places to search first, separated by colons: directories, or whole entries after `hex:` or `b64:`.",
    ],
    ["`TERMINFO_DIRS`", "More such places, searched after ~/.terminfo. An empty one stands for the system's."],
    ["`COLUMNS`, `LINES`", "The size, in preference to the window's."],
    ["`COLORTERM`", "If `truecolor` or `24bit`, a hex colour is sent exactly."],
    ["`TPUT_BUILTIN`", "If 0, the built-in entries are not used."],
    [
      "`NO_COLOR`, `FORCE_COLOR`, `CLICOLOR_FORCE`, `CLICOLOR`",
      "Whether `tput_print`, `tput_style`, the help and the look-up options use colour; capabilities are not " +
        "affected. It is off if the first is set, or the second is 0. Else it is on if the second is set, or the " +
        "third is set and not 0, even with no terminal type. Else it is off if the fourth is 0, or off a terminal. " +
        "An empty variable is not set, and false is 0.",
    ],
    ["`LC_ALL`, `LC_CTYPE`, `LANG`", "Unless the first that is set names UTF-8, `fit` marks a cut with ~."],
    ["`COLORFGBG`", "What `theme` goes by when the terminal does not say."],
    ["`XDG_CACHE_HOME`", "Where the cache is kept, instead of ~/.cache."],
    ["`TPUT_CACHE`", "If 0, no cache is read or written, and every call is several times slower."],
  ]),
  FILES: terms([
    ["~/.terminfo", "Your own entries, searched after `TERMINFO`."],
    [
      "/etc/terminfo, /lib/terminfo, /usr/share/terminfo",
      "The system's entries. `tput --doctor -v` lists every place searched.",
    ],
    ["~/.cache/bun-tput", "The cache of entries compiled to shell code. It is safe to delete."],
  ]),
  "EXIT STATUS": terms([
    ["0", "Success, or a true flag."],
    ["1", "A false flag, a string that the terminal lacks, or no answer."],
    ["2", "A wrong command line, no terminal type, or a terminal that cannot clear."],
    ["3", "An unknown, generic or damaged terminal type."],
    ["4", "An unknown capability."],
    ["5-255", "4 plus the errno of a system error. With `-S`, 4 plus the number of lines with errors."],
  ]),
  EXAMPLES: [
    "Print a warning, in colour where that is possible:",
    { code: ["tput -q bold setaf yellow", "echo 'disk nearly full'", "tput -q sgr0"] },
    "Write at row 5, column 10, and come back:",
    { code: ["tput sc cup 5 10; printf hello; tput rc"] },
    "Wait for keys on a screen of the script's own, with the helpers:",
    {
      code: [
        "trap tput_leave EXIT; trap 'exit 130' INT TERM HUP",
        "tput_enter screen keys hide-cursor || exit",
        'while tput_key key && [ "$key" != q ]; do echo "$key"; done',
      ],
    },
    "Ask a question, with or without a screen of the script's own:",
    { code: ["tput_with keys -- tput_key answer", "tput_without keys -- read -r name"] },
    "Find out how to hide the cursor:",
    { code: ["tput --list hide cursor", "tput --describe civis"] },
    "Make your terminal known on another machine:",
    { code: ["tput --export-entry | ssh host sh"] },
    "Repair the terminal after a dropped ssh connection:",
    { code: ["tput --soft reset"] },
  ],
  "DIFFERENCES FROM NCURSES": [
    "These are against ncurses 6.4. Besides the long options, `-q`, `-v` (which 6.5 has) and the commands after `longname`:",
    ...terms([
      ["Names", "Termcap codes and long names work too."],
      [
        "Parameters",
        "Surplus numbers are ignored, and after `--` so are other surplus words. After the first parameter, a " +
          "command's name starts that command. Colours have names, where ncurses reads a name as black.",
      ],
      [
        "Entries",
        "Common terminals, very new ones and variants of known names have built-in entries, used last. Where there is a database, they do not answer " +
          "`longname` or `-T`.",
      ],
      ["Size", "/dev/tty is asked when no standard stream is a terminal. With `-T`, a size that nothing gives is -1."],
      ["Delays", "A delay is never printed as text, and lasts at most 30 seconds."],
      ["`-S`", "Comments, byte-order marks, UTF-16 and lines of up to 1 MiB are read. The status stops at 255."],
      ["`reset`", "The modes are repaired even if it fails. A serial line keeps its CLOCAL."],
      ["Errors", "A failed write is reported."],
    ]),
  ],
  "SEE ALSO": ["`infocmp`(1), `stty`(1), `tic`(1), `terminfo`(5)"],
};
