// The man page's prose. `code` is set in bold and <placeholder> in italics.
import { contentsOf, PARTS } from "../shell/portable/parts";
import { HELPERS } from "./helper-list";

export type Block =
  | string
  | { readonly term: string; readonly text: string; readonly example?: string }
  | { readonly code: readonly string[] };

export const REVISED = "2026-12-31";

function terms(definitions: readonly (readonly [term: string, text: string])[]): Block[] {
  return definitions.map(([term, text]) => ({ term, text }));
}

export const DESCRIPTION: readonly Block[] = [
  "`tput` prints the bytes that make your terminal do something, such as change colour or move the cursor, or it " +
    "prints a fact about the terminal, such as its width. Scripts written for the `tput` of ncurses get the same " +
    "bytes and the same exit status, except for a few deliberate differences. Those are listed in " +
    "PREFIX/share/doc/bun-tput/docs/differences.md, where PREFIX is the directory that bun-tput is installed under.",
  "It finds these in the terminal's <entry>, which is its description in the terminfo database. Each item of an " +
    "entry is a <capability>. Name one by its terminfo name (`setaf`), its termcap code (`AF`) or its long name " +
    "(`set_a_foreground`); `tput --list` shows them all.",
  "A command is a capability, or one of those under COMMANDS. Commands run from left to right until one fails.",
  "A capability is a string, a number or a flag. A string is written with no newline. A number is printed with one, " +
    "and is -1 if the terminal lacks it. A flag prints nothing, and answers through the exit status.",
  "The numbers after a string are its parameters. They may be decimal, hex with `0x` or octal with `0`, and after " +
    "`--` they may be negative. A missing one is 0, and so is a word that is no number. With no word after it, a " +
    "string is written as it is stored. A few capabilities take text instead of numbers.",
];

export const QUERIES: readonly Block[] = [
  "`cursor`, `background`, `foreground`, `theme`, `emulator` and `resize` send a <query> to the terminal, and read its " +
    "reply. They and `key` use the terminal itself, so they work in a command substitution or a pipeline. With no " +
    "answer they print nothing and have status 1, and `-v` says why. Under `-q` the status is 0, except for `key`.",
  "No reply is echoed or left for the shell, and the terminal's settings are put back even after a signal. No query " +
    "is sent if the user has typed ahead, if `tput` is in a background job, or if the terminal would show it as " +
    "text. When two programs call `tput` on one terminal, the second waits until the first has its reply.",
];

export const CLOSING_SECTIONS: Record<string, readonly Block[]> = {
  COLOURS: [
    "`setaf`, `setab` and the helpers' styles take a colour. A number is used as it is. These names and values " +
      "may be in any letter case, and become the nearest colour that the terminal has:",
    ...terms([
      [
        "`black`, `red`, `green`, `yellow`, `blue`, `magenta`, `cyan`, `white`",
        "Each also has a bright form, such as `bright-red`. A terminal with only 8 colours shows the plain form instead, " +
          "and one with 8 colours and 24-bit colour gets the bright form's exact value.",
      ],
      [
        "`default`",
        "This is the terminal's own colour. On a terminal that does not know ANSI's sequences it is the capability " +
          "`op`, which puts back the colours of both the text and the background.",
      ],
      [
        "`#rgb`, `#rrggbb`, or any other CSS name, such as `orange`",
        "The colour is exact if the entry has `RGB`, `Tc` or `setrgbf`, or if COLORTERM promises 24 bits and `-T` is " +
          "not given. Otherwise it is the nearest in xterm's palette of 256, 88, 16 or 8 colours. With 88 or more it " +
          "is never one of the first 16, because themes change those.",
      ],
    ]),
    "A capability is always written, even into a pipe. But `tput_print`, `tput_style`, the help and options such as " +
      "`--list` use styles only where styles are on, which the first of these rules that applies decides. An empty " +
      "variable counts as unset, and `false` in any letter case counts as 0.",
    ...terms([
      ["`FORCE_COLOR` is 0", "Styles are off."],
      [
        "`FORCE_COLOR` is set, or `CLICOLOR_FORCE` is set and not 0",
        "They are on. Where TERM is unset, unknown or dumb, as in CI, they use ANSI's sequences, in 16 colours.",
      ],
      ["`CLICOLOR` is 0", "They are off."],
      ["Otherwise", "They are on if standard output is a terminal."],
    ]),
    "If `NO_COLOR` is set, there are no colours, and styles cannot be forced on. Bold, reverse and the other attributes " +
      "still show on a terminal, except in the help and in options such as `--list`.",
  ],
  HELPERS: [
    "The <helpers> are functions for bash, zsh, dash and busybox ash. Starting a process is most of what a call of " +
      "`tput` costs, and they answer most calls without one. To have them at your prompt, put this line in your " +
      "dotfile. PREFIX is where bun-tput is installed, which is ~/.local by default.",
    { code: [". PREFIX/share/tput/tput.sh"] },
    "In a script that others will run, use THE PORTABLE FILE instead.",
    "A <style> is words such as `bold red on blue`. A <mode> is a state of the terminal that a script switches on for a " +
      "while. A <frame> is a few lines that are redrawn in place. A <question> is put to the person at the terminal.",
    ...HELPERS.map(({ name, takes, summary, example }) => ({
      term: `\`${name}\` ${takes}`.trimEnd(),
      text: summary,
      example,
    })),
  ],
  "THE PORTABLE FILE": [
    "For a script that goes to people who have no bun-tput, `tput --portable` prints the same functions as one file. " +
      "It needs no terminfo database, since it knows the usual capabilities of today's usual terminals by itself. " +
      "For any other capability or terminal it runs the `tput` on PATH, and where there is none it prints nothing:",
    { code: ["tput --portable style >tput.sh", '. "$(dirname "$0")/tput.sh"'] },
    "With no part named, it holds all of these:",
    ...PARTS.map((part) => ({ term: `\`${part.name}\``, text: `Gives ${contentsOf(part)}.` })),
  ],
  ENVIRONMENT: terms([
    ["`TERM`", "The terminal type, unless `-T` is given."],
    [
      "`TERMINFO`",
      "The places to search first for an entry, separated by colons. Each is a directory, or a whole entry after " +
        "`hex:` or `b64:`.",
    ],
    [
      "`TERMINFO_DIRS`",
      "More such places, searched after ~/.terminfo. An empty one stands for the system's directories.",
    ],
    ["`COLUMNS`, `LINES`", "The size, in preference to the window's."],
    ["`COLORTERM`", "If `truecolor` or `24bit`, a hex colour is sent exactly."],
    ["`TPUT_BUILTIN`", "If 0, the entries that are built into bun-tput are not used where the database lacks one."],
    ["`NO_COLOR`, `FORCE_COLOR`, `CLICOLOR_FORCE`, `CLICOLOR`", "Whether styles are on: see COLOURS."],
    [
      "`LC_ALL`, `LC_CTYPE`, `LANG`",
      "If the first that is set names UTF-8, `fit` marks a cut with an ellipsis, and otherwise with ~.",
    ],
    ["`COLORFGBG`", "What `theme` goes by when the terminal does not say."],
    ["`CI`", "If set, and not 0 or `false`, a question fails with status 3, and `tput_spin` shows no spinner."],
    [
      "`ACCESSIBLE`",
      "If set, and not 0 or `false`, nothing is redrawn, which suits a screen reader. A menu is a numbered list, and " +
        "`tput_spin` shows no spinner.",
    ],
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
      "The README, the manual in docs/, and scripts to copy in examples/. docs/differences.md lists every difference " +
        "from ncurses. In the npm package, these are in the package's own directory.",
    ],
    [
      "~/.cache/bun-tput",
      "The cache, in which the helpers keep entries translated into shell code. It is safe to delete.",
    ],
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
    "In a script, show the name of each key until q is pressed, on a screen of its own:",
    {
      code: [
        `trap tput_leave EXIT; trap 'trap "" INT; exit 130' INT QUIT TERM HUP`,
        "tput_enter screen keys hide-cursor || exit",
        'while tput_key key && [ "$key" != q ]; do echo "$key"; done',
      ],
    },
    "In a script, ask three questions and then run a command under a spinner:",
    {
      code: [
        "tput_input --default demo name 'Project name?' || exit",
        "tput_choose target 'Where to?' staging production || exit",
        'tput_confirm "Deploy $name?" || exit',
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
