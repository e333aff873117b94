// The man page's prose. `code` is set in bold and <placeholder> in italics.

export type Block = string | { readonly term: string; readonly text: string } | { readonly code: readonly string[] };

export const REVISED = "2026-12-20";

function terms(definitions: readonly (readonly [term: string, text: string])[]): Block[] {
  return definitions.map(([term, text]) => ({ term, text }));
}

export const DESCRIPTION: readonly Block[] = [
  "`tput` looks up your terminal in the terminfo database and prints what makes it do something, such as change " +
    "colour or move the cursor, or a fact about it, such as its width. Scripts written for the `tput` of ncurses get " +
    "the same bytes and the same exit status.",
  "A command is a capability or one of those under COMMANDS. Name a capability by its terminfo name (`setaf`), its " +
    "termcap code (`AF`) or its long name (`set_a_foreground`). Commands run from left to right until one fails.",
  "A string is written with no newline. A number is printed with one, and is -1 if the terminal lacks it. A flag " +
    "prints nothing and answers through the exit status.",
  "The numbers after a string are its parameters: decimal, hex with `0x`, octal with `0`, or negative after `--`. " +
    "Missing ones are 0, and with none at all the string is written as it is stored. A few capabilities take text.",
  "`setaf` and `setab` also take a colour: black, red, green, yellow, blue, magenta, cyan or white, any of them after " +
    "`bright-`, or `#rgb` or `#rrggbb`. It becomes the nearest that the terminal can show.",
];

export const COMMAND_DETAILS: Record<string, string> = {
  clear: "With `-x`, the scrollback stays.",
  init: "It turns echo on, gives a window with no size one, and sends the entry's setup strings, margins and tab stops.",
  reset:
    "It does what `init` does, from cooked modes and with the entry's stronger strings. Use it when a program has " +
    "left the terminal unusable; if Enter does nothing, end the line with Ctrl-J. bunx, npx and `bun run` put the old " +
    "modes back afterwards, so run `tput` directly.",
};

export const LINKS_NOTE = "`tput` acts as that command.";

export const CLOSING_SECTIONS: Record<string, readonly Block[]> = {
  HELPERS: [
    "Starting a process is most of what a call costs. These functions for bash, zsh, dash and busybox ash answer " +
      "without one. Load them in either way:",
    { code: [". PREFIX/share/tput/tput.sh", 'eval "$(tput --shell bash)"'] },
    ...terms([
      ["`tput_run` <args>...", "What `tput` does with the same arguments."],
      ["`tput_var` <name> <args>...", "The same, into a variable. A final number has no newline."],
      ["`tput_prompt` <name> <args>...", "The same, marked as having no width, for use in a prompt."],
      ["`tput_has` <capability>", "Succeed if the terminal has the capability."],
      [
        "`tput_print` <style> <text>...",
        "Print a line in a style such as `'bold red on #202020'`. It is plain off a terminal or with `NO_COLOR`.",
      ],
      ["`tput_shadow`", "Define a function `tput` that calls `tput_run`, to speed up an existing script."],
    ]),
  ],
  ENVIRONMENT: terms([
    ["`TERM`", "The terminal type, unless `-T` is given."],
    ["`TERMINFO`", "A directory to search first, or a whole entry after `hex:` or `b64:`."],
    ["`TERMINFO_DIRS`", "More directories, separated by colons. An empty one stands for the system's."],
    ["`COLUMNS`, `LINES`", "The size, in preference to the window's."],
    ["`COLORTERM`", "If `truecolor` or `24bit`, a hex colour is sent exactly."],
    ["`TPUT_BUILTIN`", "If 0, the built-in entries are not used."],
    ["`NO_COLOR`", "If set, the look-up options and `tput_print` use no colour. Capabilities are not affected."],
    ["`XDG_CACHE_HOME`", "Where the helpers keep their cache."],
  ]),
  FILES: terms([
    ["~/.terminfo", "Your own entries, searched after `TERMINFO`."],
    [
      "/etc/terminfo, /lib/terminfo, /usr/share/terminfo",
      "The system's entries. `--doctor` lists every place searched.",
    ],
    ["~/.cache/bun-tput", "The helpers' compiled code. It is safe to delete."],
  ]),
  "EXIT STATUS": terms([
    ["0", "Success, or a true flag."],
    ["1", "A false flag, or a string that the terminal lacks."],
    ["2", "A wrong command line, no terminal type, or a terminal that cannot clear."],
    ["3", "An unknown, generic or damaged terminal type."],
    ["4", "An unknown capability, or a parameter that is not a number."],
    ["5-255", "4 plus the errno of a system error. With `-S`, 4 plus the number of lines with errors."],
  ]),
  EXAMPLES: [
    "Print a warning, in colour where that is possible:",
    { code: ["tput -q bold setaf yellow", "echo 'disk nearly full'", "tput -q sgr0"] },
    "Write at row 5, column 10, and come back:",
    { code: ["tput sc cup 5 10; printf hello; tput rc"] },
    "Find out how to hide the cursor:",
    { code: ["tput --list cursor", "tput --describe civis"] },
    "Repair the terminal after a dropped ssh connection:",
    { code: ["tput --soft reset"] },
  ],
  "DIFFERENCES FROM NCURSES": [
    "These are against ncurses 6.4. Besides the long options and `-q`:",
    ...terms([
      ["Names", "Termcap codes and long names work too."],
      [
        "Parameters",
        "Surplus numbers are ignored. A word that is neither a number nor a command is an error, not 0; after `--` it " +
          "is ignored once the parameters are complete. Colours have names.",
      ],
      [
        "Entries",
        "Common and very new terminals have built-in entries, used last. Where there is a database, they do not answer " +
          "`longname` or `-T`.",
      ],
      ["Size", "/dev/tty is asked when no standard stream is a terminal. With `-T`, a size that nothing gives is -1."],
      ["Delays", "A delay is never printed as text, and lasts at most 30 seconds."],
      ["`-S`", "Comments, byte-order marks, UTF-16 and lines of up to 1 MiB are read. The status stops at 255."],
      ["Errors", "A failed write is reported."],
    ]),
  ],
  "SEE ALSO": ["`infocmp`(1), `stty`(1), `tic`(1), `terminfo`(5)"],
};
