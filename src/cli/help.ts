import { type ArgDef, renderUsage } from "citty";
import { COMMANDS } from "../commands/registry";
import { Page } from "../lookup/page";
import { type Option, PUBLIC_OPTIONS } from "../session/options";
import type { Session } from "../session/session";

const EXAMPLES = [
  ["tput setaf red; echo hi; tput sgr0", "print in red"],
  ["tput --list hide cursor", "find a capability"],
  ['eval "$(tput --shell bash)"', "load the fast helpers"],
] as const;

function argumentOf({ short, value, summary }: Option): ArgDef {
  const shared = { alias: short ?? [], description: summary };
  return value ? { ...shared, type: "string", valueHint: value.name } : { ...shared, type: "boolean" };
}

/** citty lays out the synopsis and the options. */
function usage(): Promise<string> {
  const options = PUBLIC_OPTIONS.map((option) => [option.long, argumentOf(option)]);
  const command: ArgDef = {
    type: "positional",
    description: "a capability or a command, then its parameters",
    required: false,
  };
  return renderUsage({
    meta: { name: "tput", description: "Query and control the terminal" },
    args: { "command...": command, ...Object.fromEntries(options) },
  });
}

export async function printHelp(session: Session): Promise<void> {
  const page = new Page(session);
  const heading = (title: string): void => {
    for (const line of ["", page.colours.underline(page.colours.bold(title)), ""]) page.line(line);
  };
  const text = (await usage()).trimEnd();
  // citty colours by the environment alone, whether or not this is a terminal.
  for (const line of (page.coloured ? text : Bun.stripANSI(text)).split("\n")) page.fitted(line);
  heading("COMMANDS");
  page.fields(
    COMMANDS.map(({ name, parameters = [], summary }) => [
      `  ${[name, ...parameters.map((word) => `<${word}>`)].join(" ")}`,
      summary,
    ]),
  );
  heading("EXAMPLES");
  page.fields(EXAMPLES.map(([command, purpose]) => [`  ${command}`, `# ${purpose}`]));
}
