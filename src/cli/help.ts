// `--help`. What people use every day comes first, and fits on one screen.
import { type ArgDef, renderUsage } from "citty";
import { COMMANDS } from "../commands/registry";
import { Page } from "../lookup/page";
import { type Option, PUBLIC_OPTIONS } from "../session/options";
import type { Session } from "../session/session";
import { contentsOf, PARTS } from "../shell/portable/parts";
import { SYNOPSIS } from "./usage";

const EXAMPLES = [
  ["tput bold setaf red", "bold red text, until 'tput sgr0'"],
  ["tput cup 5 10", "move the cursor to row 5, column 10"],
  ["tput cols", "print the window's width; also 'lines'"],
  ["tput fit left 20 TEXT", "pad or cut text to 20 columns"],
  ["tput key", "wait for a key, and print its name"],
  ["tput --list hide cursor", "find any other capability"],
  [". ~/.local/share/tput/tput.sh", "load the helpers at your prompt"],
  ["tput --portable >tput.sh", "write them out, to ship with a script"],
] as const;

function argumentOf({ short, value, summary }: Option): ArgDef {
  const shared = { alias: short ?? [], description: summary };
  if (!value) return { ...shared, type: "boolean" };
  return { ...shared, type: "string", valueHint: value.optional ? `${value.name}...` : value.name };
}

/** citty lays the options out, and they are the last paragraph of its page. */
async function printOptions(page: Page, group: Option["group"]): Promise<void> {
  const options = PUBLIC_OPTIONS.filter((option) => option.group === group);
  const usage = await renderUsage({
    args: Object.fromEntries(options.map((option) => [option.long, argumentOf(option)])),
  });
  const text = usage.trimEnd().split("\n\n").at(-1) ?? "";
  // citty has a rule of its own for when to colour, so its colours are replaced with the page's.
  // It also shows every value as one that is required.
  const plain = Bun.stripANSI(text).replace(/=<(\w+\.{3})>/g, " [$1]");
  const coloured = plain.replace(/(?<=^ *)-\S+( -\S+)?/gm, (names) => page.colours.cyan(names));
  for (const line of coloured.split("\n")) page.fitted(line);
}

function printCommands(page: Page): void {
  page.fields(
    COMMANDS.map(({ name, parameters = [], summary }) => [
      `  ${[name, ...parameters.map((word) => `<${word}>`)].join(" ")}`,
      summary,
    ]),
  );
}

export async function printHelp(session: Session): Promise<void> {
  const page = new Page(session);
  const sections = {
    EVERYDAY: () => page.fields(EXAMPLES.map(([command, purpose]) => [`  ${command}`, `# ${purpose}`])),
    OPTIONS: () => printOptions(page, "everyday"),
    COMMANDS: () => printCommands(page),
    "LOOKING THINGS UP": () => printOptions(page, "lookup"),
    "MORE OPTIONS": () => printOptions(page, undefined),
    "PARTS FOR --portable": () => page.fields(PARTS.map((part) => [`  ${part.name}`, contentsOf(part)])),
  };
  page.paragraph(`Usage: ${SYNOPSIS}`);
  page.paragraph("Query and control the terminal. A command is a capability, or one listed below.");
  for (const [title, print] of Object.entries(sections)) {
    page.line(`\n${page.colours.bold(title)}`);
    await print();
  }
}
