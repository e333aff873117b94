// What `--portable` prints: whole source files and generated tables, in a frame that keeps them apart from a host script.
import { version } from "../../../package.json";
import type { Bytes } from "../../terminfo/bytes";
import { bytesUsedBy } from "../compile/byte-constants";
import { LINE_WIDTH } from "../compile/layout";
import { otherShellsGuard } from "../compile/other-shells";
import * as core from "../lib/core/files";
import { nameOf } from "./file-names";
import { PARTS, type Part } from "./parts";
import { sections } from "./sections";
import { byteNaming, type Commands } from "./tables";

/** How a helper is called, and what it does, in a few words. */
export interface Usage {
  readonly name: string;
  readonly synopsis: string;
  readonly brief: string;
}

/** A longer synopsis has a line to itself. */
const SYNOPSIS_WIDTH = 40;

function usageLines({ synopsis, brief }: Usage): string {
  const gap = synopsis.length > SYNOPSIS_WIDTH ? `\n#   ${"".padEnd(SYNOPSIS_WIDTH)}` : "";
  return `#   ${synopsis.padEnd(SYNOPSIS_WIDTH)}${gap}  ${brief}`;
}

function heading(asked: readonly Part[], usages: readonly Usage[]): string {
  return `#!/bin/sh
# Terminal helpers for bash, zsh, dash and busybox ash. Source this file, or paste it into a script.
# From bun-tput ${version}. MIT licence. Copyright (c) 2026 The bun-tput contributors.
# Written by: ${["tput --portable", ...asked.map(({ name }) => name)].join(" ")}
#
${usages.map(usageLines).join("\n")}
#
# It leaves no file and no trap, and each name that it defines starts with tput_ or _tput_. It does
# not defend against a script that redefines the shell's own words, such as \`local\` or \`set\`.

# Before a first command, a note to shellcheck would cover all of a script that this is pasted into.
\\:
`;
}

const ABOUT_GROUPS = `
# Each section from here on is in braces, so that its note to shellcheck covers only that section.
# The notes let pass each shell's own syntax, which is used only in that shell; functions and
# variables that are reached by name; and variables that hold patterns.
`;

const DIRECTIVE = "# shellcheck disable=SC1001,SC1003,SC2006,SC2016,SC2034,SC2154,SC2295,SC2317,SC3010-SC3099";

/** How the file opens a section, and what it says or does of its own after the note on that. */
const WHOLE = {
  opening: "{",
  preface: `
# This tells a file of only some parts that all of the helpers are here.
# shellcheck disable=SC2034
_tput_key=''
`,
};
const SOME_PARTS = {
  opening: '[ -n "${_tput_key+all}" ] || {',
  preface: `
# A section is passed over where _tput_key shows that all of the helpers are loaded already. With no
# helper here, that variable can only have come from the environment.
\\command -v _tput_call >/dev/null || \\unset _tput_key
`,
};

const banner = (title: string): string => `\n${`# ==== ${title} `.padEnd(LINE_WIDTH, "=")}\n`;
const ruler = (file: string): string => `# ---- ${nameOf(file)} `.padEnd(LINE_WIDTH, "-");
const joined = (files: readonly string[]): string => files.map((file) => `${ruler(file)}\n${file}`).join("\n");

const CLOSING = `\n_tput_release_aliases\n_tput_put_options_back\n\n${joined([core.nestedWarning])}`;

/** The sections that the parts need, each with only the files that they need. */
function neededBy(held: readonly Part[], commands: Commands): { title: string; files: string[] }[] {
  const needed = sections(commands).map(({ title, groups }) => ({
    title,
    files: groups.flatMap(({ parts, files }) => (held.some(({ name }) => parts.includes(name)) ? files : [])),
  }));
  return needed.filter(({ files }) => files.length > 0);
}

/** `names` are parts, in any order. With none, the file has them all. */
export function portableFile(names: readonly string[], commands: Commands, usages: readonly Usage[]): Bytes {
  const asked = PARTS.filter(({ name }) => names.includes(name));
  const isHeld = ({ name }: Part): boolean => asked.some((part) => part.name === name || part.needs?.includes(name));
  const held = asked.length === 0 ? PARTS : PARTS.filter(isHeld);
  const helpers = held.flatMap((part) => part.helpers);
  const helperUsages = helpers.flatMap((helper) => usages.filter(({ name }) => name === helper));
  const needed = neededBy(held, commands);
  const bytes = byteNaming(bytesUsedBy(needed.flatMap(({ files }) => files).join("")));
  const { opening, preface } = held.length === PARTS.length ? WHOLE : SOME_PARTS;
  return [
    heading(asked, helperUsages),
    `${banner("Loading")}\n${joined([otherShellsGuard(helpers), core.options, core.aliases])}`,
    ABOUT_GROUPS + preface,
    // One group for all would take zsh four times as long to read.
    ...[...needed, { title: "The bytes that have names", files: [bytes] }].map(
      ({ title, files }) => `${banner(title)}${DIRECTIVE}\n${opening}\n\n${joined(files)}\n}\n`,
    ),
    CLOSING,
  ].join("");
}
