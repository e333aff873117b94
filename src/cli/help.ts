import { type ArgDef, defineCommand, renderUsage } from "citty";
import { Page } from "../commands/lookup/page";
import { COMMANDS } from "../commands/registry";
import type { Session } from "../commands/session";
import { type Option, PUBLIC_OPTIONS } from "./options";
import { SYNOPSIS } from "./usage";

const EXAMPLES = [
  ["tput setaf red; echo hi; tput sgr0", "print in red"],
  ["tput --list cursor", "find a capability"],
  ['eval "$(tput --shell bash)"', "load the fast helpers"],
] as const;

function argumentOf({ short, value, summary }: Option): ArgDef {
  const shared = { alias: short ?? [], description: summary };
  return value ? { ...shared, type: "string", valueHint: value.name } : { ...shared, type: "boolean" };
}

/** citty's rows, as the option and its summary. citty picks colours and widths by rules of its own, so those go. */
async function optionRows(): Promise<[string, string][]> {
  const args = Object.fromEntries(PUBLIC_OPTIONS.map((option) => [option.long, argumentOf(option)]));
  const usage = Bun.stripANSI(await renderUsage(defineCommand({ meta: { name: "tput" }, args })));
  return [...usage.matchAll(/^ +(-.*?) {2,}(.*?) *$/gm)].map(([, label = "", summary = ""], index) => [
    PUBLIC_OPTIONS[index]?.value?.optional ? label.replace(/=.*/, "[$&]") : label,
    summary,
  ]);
}

export async function printHelp(session: Session): Promise<void> {
  const page = new Page(session);
  const { bold } = page.colours;
  page.paragraph(`${bold("Usage:")} ${SYNOPSIS}`);
  page.paragraph(`A command is a capability, or one of ${COMMANDS.map(({ name }) => name).join(", ")}.`);
  page.fields((await optionRows()).map(([label, summary]) => [`  ${label}`, summary]));
  page.line(bold("Examples:"));
  page.fields(EXAMPLES.map(([command, purpose]) => [`  ${command}`, `# ${purpose}`]));
}
