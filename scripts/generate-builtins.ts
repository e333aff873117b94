// Writes src/store/builtin-entries.ts from Debian's ncurses-base, ncurses-term and foot-terminfo.
import { existsSync, readFileSync } from "node:fs";

const DIRECTORIES = ["/lib/terminfo", "/usr/share/terminfo"];

// biome-ignore format: a list of short names reads better packed
const NAMES = [
  "alacritty", "alacritty-direct", "ansi", "dumb", "foot", "linux", "putty", "putty-256color", "rxvt-unicode",
  "rxvt-unicode-256color", "screen", "screen-256color", "tmux", "tmux-256color", "vt100", "vt102", "vt220", "xterm",
  "xterm-256color", "xterm-direct", "xterm-kitty",
];

/** kitty's own entry is under the GPL, so its name gets ncurses's description of kitty. */
const TAKEN_FROM: Record<string, string> = { "xterm-kitty": "kitty" };

function packed(name: string): string {
  const source = TAKEN_FROM[name] ?? name;
  const path = DIRECTORIES.map((directory) => `${directory}/${source[0]}/${source}`).find(existsSync);
  if (!path) throw new Error(`no entry for ${source}: install ncurses-term and foot-terminfo`);
  return readFileSync(path, "base64");
}

const packages = (await Bun.$`dpkg-query -W ncurses-term foot-terminfo`.text())
  .trim()
  .replaceAll("\t", " ")
  .split("\n");

await Bun.write(
  `${import.meta.dir}/../src/store/builtin-entries.ts`,
  `// Written by scripts/generate-builtins.ts: compiled entries, in base64.
// They come from Debian's ${packages.join(" and ")}.
// Copyright Free Software Foundation, Inc., Thomas E. Dickey and Daniel Eklöf; NOTICE holds the licences.
export const CARRIED_NAMES: readonly string[] = ${JSON.stringify(NAMES)};

/** This is a function, since a table would make the native front touch every entry's memory at each start. */
export function carriedBase64(name: string): string | undefined {
${NAMES.map((name) => `  if (name === "${name}") return "${packed(name)}";`).join("\n")}
  return undefined;
}
`,
);
