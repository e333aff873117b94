// The tables that only the portable file has: what it must know of the names that it passes on, and its bytes.
import { NO_TERM } from "../../store/store";
import type { Bytes } from "../../terminfo/bytes";
import { absentExtensions } from "../../terminfo/extended";
import { standardCapabilities } from "../../terminfo/names";
import { parseCapability } from "../../terminfo/program";
import { arm, caseOf, comment, continued, predicate, shellFunction, valueArms } from "../compile/layout";
import { kindWords } from "../compile/rows";
import { assignments } from "../source";

export type Commands = readonly { readonly name: string; readonly parameters?: readonly string[] }[];

/** Each name that takes parameters. Where those may be words, a termcap code or a long name counts too. */
function parameterKinds(commands: Commands): Map<string, string> {
  const strings = [...standardCapabilities(), ...absentExtensions()].filter(({ type }) => type === "string");
  const capabilities = strings.flatMap((capability) => {
    const { kinds } = parseCapability({ type: "string", name: capability.name, extended: false, value: undefined });
    const aliases = "termcap" in capability && /[ct]/.test(kinds) ? [capability.termcap, capability.longName] : [];
    return kinds ? [capability.name, ...aliases].map((name) => [name, kindWords(kinds)] as const) : [];
  });
  const own = commands.flatMap(({ name, parameters }) =>
    parameters ? [[name, "text ".repeat(parameters.length)] as const] : [],
  );
  return new Map([...capabilities, ...own]);
}

export function handOverTables(commands: Commands): string[] {
  const kinds = parameterKinds(commands);
  const kindArms = valueArms([...kinds.keys()], (name) => kinds.get(name));
  const flags = standardCapabilities().filter(({ type, name }) => type === "boolean" && !name.startsWith("OT"));
  const actions = commands.filter(({ name, parameters }) => name !== "clear" && !parameters);
  const names = (list: Commands): string[] => list.map(({ name }) => name);
  return [
    `${comment("What tput says when there is no terminal type.")}${assignments({ no_term: NO_TERM })}\n`,
    shellFunction(
      "Sets _tput_value to the kinds of the parameters that the command $1 takes.",
      "_tput_parameter_kinds",
      caseOf("$1", ...kindArms, arm(["*"], "_tput_value=''")),
    ),
    predicate("Whether the capability $1 is true or false.", "_tput_is_flag", names(flags)),
    predicate("Whether $1 is a command that acts, or that asks the terminal.", "_tput_is_action", names(actions)),
  ];
}

const BYTES_TO_A_LINE = 14;

/** A byte as printf's %b reads it. The hyphens and brackets of a pattern stay as they are. */
const escaped = (byte: Bytes): string =>
  /[-[\]]/.test(byte) ? byte : `\\0${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;

/** The one call that gives each of these variables its bytes. */
export function byteNaming(variables: Readonly<Record<string, Bytes>>): string {
  const lines = Object.entries(variables).flatMap(([name, bytes]) => {
    const chunks = bytes.match(new RegExp(`.{1,${BYTES_TO_A_LINE}}`, "gs")) ?? [];
    const [first, ...rest] = chunks.map((chunk) => `'${[...chunk].map(escaped).join("")}'`);
    return [`_tput_${name} ${first}`, ...rest.map((chunk) => `  ${chunk}`)];
  });
  return `${continued(["_tput_name_bytes", ...lines]).join("\n")}\n`;
}
