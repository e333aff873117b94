// The man page in roff. Options and commands come from their tables, and the rest from man-text.ts.

import { COMMANDS, type Command } from "../commands/registry";
import { wrap } from "../lookup/page";
import { type Option, PUBLIC_OPTIONS, RESET_LINK_OPTIONS } from "../session/options";
import { type Block, CLOSING_SECTIONS, DESCRIPTION, QUERIES, REVISED } from "./man-text";
import { NAME_AND_VERSION } from "./version";

/** mandoc asks for source lines under 80 bytes. */
const SOURCE_WIDTH = 72;

function escaped(text: string): string {
  return text.replaceAll("\\", "\\e").replaceAll("'", "\\(aq").replaceAll("~", "\\(ti").replaceAll("^", "\\(ha");
}

/** `code` is bold and <placeholder> is italic. A hyphen in code or at the start of a word is a minus sign. */
function marked(text: string): string {
  return escaped(text)
    .replace(/`(.*?)`/g, (_, code: string) => `\\fB${code.replaceAll("-", "\\-")}\\fR`)
    .replace(/<(\w+)>/g, "\\fI$1\\fR")
    .replace(/(?<= )-/g, "\\-");
}

function guarded(line: string): string {
  return line.startsWith(".") ? `\\&${line}` : line;
}

function prose(text: string): string[] {
  return text
    .split(/(?<=[a-z)`]\.) (?=[A-Z`])/)
    .flatMap((sentence) => wrap(marked(sentence), SOURCE_WIDTH).map(guarded));
}

function codeLines(code: readonly string[]): string[] {
  return [".nf", ...code.map((line) => guarded(escaped(line).replaceAll("-", "\\-"))), ".fi"];
}

function blockLines(block: Block, index: number): string[] {
  const start = index === 0 ? [] : [".PP"];
  if (typeof block === "string") return [...start, ...prose(block)];
  if ("code" in block) return [...start, ".RS 2", ...codeLines(block.code), ".RE"];
  const example = block.example === undefined ? [] : [".IP", ...codeLines(block.example.split("; "))];
  return [".TP", guarded(marked(block.term)), ...prose(block.text), ...example];
}

function sentence(summary: string, details: string | undefined): string {
  return `${summary.charAt(0).toUpperCase()}${summary.slice(1)}.${details ? ` ${details}` : ""}`;
}

function optionBlock({ short, long, value, setting, summary, details }: Option): Block {
  const more = setting ? "" : "...";
  const placeholder = value ? (value.optional ? ` [<${value.name}>${more}]` : ` <${value.name}>`) : "";
  return { term: `${short ? `\`-${short}\`, ` : ""}\`--${long}\`${placeholder}`, text: sentence(summary, details) };
}

function commandBlock({ name, parameters = [], summary, details }: Command): Block {
  return {
    term: [`\`${name}\``, ...parameters.map((word) => `<${word}>`)].join(" "),
    text: sentence(summary, details),
  };
}

export function manPage(): string {
  const links = COMMANDS.filter(({ linkable }) => linkable).map(({ name }) => `\`${name}\``);
  const sections: Record<string, readonly Block[]> = {
    SYNOPSIS: ["`tput` [<option>...] <command> [<parameter>...]...", "`tput` [<option>...] `-S`"],
    DESCRIPTION,
    OPTIONS: PUBLIC_OPTIONS.map(optionBlock),
    COMMANDS: COMMANDS.map(commandBlock),
    QUERIES,
    LINKS: [
      `Run through a link with one of the names ${links.join(", ")}, \`tput\` acts as that command. A link named ` +
        "`reset` also takes a terminal type, and these options of the system's `reset`:",
      ...RESET_LINK_OPTIONS.map(optionBlock),
    ],
    ...CLOSING_SECTIONS,
  };
  return [
    '.\\" Generated from the option table of bun-tput.',
    `.TH TPUT 1 ${REVISED} "${NAME_AND_VERSION}" "User Commands"`,
    ".nh",
    ".ad l",
    ".SH NAME",
    "tput \\- query and control the terminal",
    ...Object.entries(sections).flatMap(([title, blocks]) => [`.SH ${title}`, ...blocks.flatMap(blockLines)]),
    "",
  ].join("\n");
}
