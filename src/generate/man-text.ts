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
    "the same bytes and the same exit status, but for a few deliberate differences: see FILES.",
  "A command is a capability or one of those under COMMANDS. Name a capability by its terminfo name (`setaf`), its " +
    "termcap code (`AF`) or its long name (`set_a_foreground`). Commands run from left to right until one fails.",
  "A string is written with no newline. A number is printed with one, and is -1 if the terminal lacks it. A flag " +
    "prints nothing and answers through the exit status.",
  "The numbers after a string are its parameters: decimal, hex with `0x`, octal with `0`, or negative after `--`. " +
    "Missing ones are 0, and so is a word that is no number. With no word after it, a string is written as it is " +
    "stored. A few capabilities take text.",
];

export const ASKING: readonly Block[] = [
  "`cursor`, `background`, `foreground`, `theme`, `emulator`, `resize` and `key` talk to the terminal itself, so " +
    "they work in a command substitution or a pipeline. With no answer they print nothing and give status 1; `-v` " +
    "says why. Under `-q` the status is 0, except for `key`.",
  "No reply is echoed or left for the shell, and the modes are put back even after a signal. A question is not asked " +
    "if the user has typed ahead, from a background job, or of a terminal that would print it. Callers take turns.",
];

export const CLOSING_SECTIONS: Record<string, readonly Block[]> = {
  COLOURS: [
    "`setaf`, `setab` and the helpers' styles take a number, which is never adapted, or one of these in any letter case:",
    ...terms([
      [
        "`black`, `red`, `green`, `yellow`, `blue`, `magenta`, `cyan`, `white`",
        "Each also after `bright-`. With 8 colours a bright name is the plain one, or on a direct-colour entry its exact value.",
      ],
      [
        "`default`",
        "The terminal's own colour. On an entry that is not ANSI it is `op`, which puts both colours back.",
      ],
      [
        "`#rgb`, `#rrggbb`, or any other CSS name, such as `orange`",
        "It is exact on an entry with `RGB`, `Tc` or `setrgbf`, or with COLORTERM and no `-T`. Otherwise it is the nearest " +
          "in xterm's palette of 256, 88, 16 or 8; with 88 or more it is never one of the first 16, which themes change.",
      ],
    ]),
    "Capabilities are always written. `tput_print`, `tput_style`, the help and the look-up options go by the first of " +
      "these rules that applies. An empty variable counts as unset, and `false` in any letter case as 0.",
    ...terms([
      ["`FORCE_COLOR` is 0", "Styles are off."],
      [
        "`FORCE_COLOR` is set, or `CLICOLOR_FORCE` is set and not 0",
        "They are on. Where TERM is unset, unknown or dumb, as in CI, they are ANSI's, in 16 colours.",
      ],
      ["`CLICOLOR` is 0", "They are off."],
      ["Otherwise", "They are on if standard output is a terminal."],
    ]),
    "`NO_COLOR` takes away the colours and the forcing, and no more: bold, reverse and the other attributes stay on a " +
      "terminal. The help and the look-up options are wholly plain under it.",
  ],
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
    ["`NO_COLOR`, `FORCE_COLOR`, `CLICOLOR_FORCE`, `CLICOLOR`", "Whether styles are on: see COLOURS."],
    ["`LC_ALL`, `LC_CTYPE`, `LANG`", "Unless the first that is set names UTF-8, `fit` marks a cut with ~."],
    ["`COLORFGBG`", "What `theme` goes by when the terminal does not say."],
    ["`CI`", "If set, and not 0 or `false`, nobody is asked and nothing spins."],
    ["`XDG_CACHE_HOME`", "Where the cache is kept, instead of ~/.cache."],
    ["`TPUT_CACHE`", "If 0, no cache is read or written, and each call that would use it is several times slower."],
  ]),
  FILES: terms([
    ["~/.terminfo", "Your own entries, searched after `TERMINFO`."],
    [
      "/etc/terminfo, /lib/terminfo, /usr/share/terminfo",
      "The system's entries. `tput --doctor -v` lists every place searched.",
    ],
    [
      "PREFIX/share/doc/bun-tput",
      "The README, the manual in docs/, and scripts to copy in examples/. docs/differences.md lists every difference from ncurses. The package has these at its top.",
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
    "Wait for keys on a screen of the script's own, with the helpers:",
    {
      code: [
        `trap tput_leave EXIT; trap 'trap "" INT; exit 130' INT TERM HUP`,
        "tput_enter screen keys hide-cursor || exit",
        'while tput_key key && [ "$key" != q ]; do echo "$key"; done',
      ],
    },
    "Ask, and wait for a step:",
    {
      code: [
        "tput_confirm 'Deploy now?' || exit",
        "tput_choose target 'Where to?' staging production || exit",
        'tput_spin "Building $target" make -j4',
      ],
    },
    "Make your terminal known on another machine:",
    { code: ["tput --export-entry | ssh host sh"] },
    "Repair the terminal after a dropped ssh connection:",
    { code: ["tput --soft reset"] },
  ],
  "SEE ALSO": ["`infocmp`(1), `stty`(1), `tic`(1), `terminfo`(5)"],
};
