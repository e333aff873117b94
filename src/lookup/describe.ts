import { type Command, findCommand } from "../commands/registry";
import { unknownWord } from "../commands/resolve";
import type { Session } from "../session/session";
import type { Bytes } from "../terminfo/bytes";
import { absentExtension } from "../terminfo/extended";
import { type Facts, factsOf } from "./facts";
import { show } from "./page";

const SAMPLE_PARAMETERS: Record<string, string> = {
  base64: '"$(printf hello | base64)"',
  blue: "0",
  bottom: "20",
  character: "61",
  colour: "red",
  "colour-name": "orange",
  column: "10",
  count: "3",
  green: "135",
  red: "255",
  rgb: "0xff8700",
  right: "60",
  row: "5",
  selection: "c",
  shape: "6",
  style: "3",
  text: "hello",
};

const STYLES = [
  "blink",
  "bold",
  "dim",
  "invis",
  "rev",
  "setab",
  "setaf",
  "sitm",
  "smso",
  "smul",
  "smxx",
  "Smol",
  "Smulx",
];

/** Examples that put the terminal back as they found it. */
const PAIRED_EXAMPLES: Record<string, string> = {
  civis: "tput civis; sleep 2; tput cnorm",
  csr: 'tput csr 0 10; seq 30; tput csr 0 "$(($(tput lines) - 1))"',
  rmam: "tput rmam; seq -s ' ' 200; tput smam",
  sc: "tput sc cup 0 0; printf hello; tput rc",
  sgr: "tput sgr 0 1 0 0 0 1 0 0 0; echo hello; tput sgr0",
  smacs: "tput smacs; echo lqqqk; tput rmacs",
  smcup: "tput smcup; echo hello; sleep 2; tput rmcup",
};

function exampleOf({ name, type, parameters, summary }: Facts): string {
  const word = /^\w+$/.test(name) ? name : `'${name.replaceAll("'", "'\\''")}'`;
  if (type === "boolean") return `tput ${word} && echo yes`;
  if (Object.hasOwn(PAIRED_EXAMPLES, name)) return PAIRED_EXAMPLES[name] as string;
  const call = ["tput", word, ...parameters.map((parameter) => SAMPLE_PARAMETERS[parameter] ?? "1")].join(" ");
  if (STYLES.includes(name)) return `${call}; echo hello; tput sgr0`;
  return /^(what|how|form) /.test(summary) && type === "string" ? `${call} | od -c` : call;
}

function describeCommand(session: Session, command: Command): void {
  const { name, summary, details, parameters = [], example = `tput ${name}` } = command;
  show(session, { name, type: "command", summary, parameters, example }, (page) => {
    page.paragraph(`${page.colours.bold(name)}: ${summary}`);
    if (details) page.paragraph(details.replaceAll("`", ""));
    page.fields([["parameters", parameters.join(", ") || undefined]]);
    page.command(example);
  });
}

function describeCapability(session: Session, facts: Facts): void {
  const example = exampleOf(facts);
  show(session, { ...facts, example }, (page) => {
    page.paragraph(`${page.colours.bold(facts.name)}: ${facts.summary}`);
    page.fields([
      ["type", facts.extended ? `${facts.type}, extended` : facts.type],
      ["termcap", facts.termcap ?? undefined],
      ["long name", facts.longName ?? undefined],
      ["parameters", facts.parameters.join(", ") || undefined],
      ["value", String(facts.value ?? "(this terminal lacks it)")],
      ["see also", / key sends$/.test(facts.summary) ? "'tput key', which reads a key and prints its name" : undefined],
    ]);
    page.command(example);
  });
}

export async function describe(session: Session, word: Bytes): Promise<void> {
  const capability = session.entry.find(word) ?? absentExtension(word);
  const command = findCommand(word);
  if (capability) describeCapability(session, factsOf(session, capability));
  else if (command) describeCommand(session, command);
  else throw await unknownWord(session, word);
}
