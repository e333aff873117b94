// What `--portable` prints: the helpers' own runtime, with another start and another fall-back.
import { version } from "../../../package.json";
import { NO_TERM } from "../../store/store";
import type { Bytes } from "../../terminfo/bytes";
import { absentExtensions } from "../../terminfo/extended";
import { standardCapabilities } from "../../terminfo/names";
import { parseCapability } from "../../terminfo/program";
import { BYTE_CONSTANTS } from "../compile/byte-constants";
import { colourChoiceFunction } from "../compile/colour-choice";
import { keyTables } from "../compile/key-tables";
import { wordList } from "../compile/rows";
import { modeTable, SCREEN_FILES } from "../compile/screen";
import { WIDTH_TABLE } from "../compile/width-table";
import assign from "../runtime/assign.sh" with { type: "text" };
import bytes from "../runtime/bytes.sh" with { type: "text" };
import colours from "../runtime/colours.sh" with { type: "text" };
import commands from "../runtime/commands.sh" with { type: "text" };
import execute from "../runtime/execute.sh" with { type: "text" };
import fit from "../runtime/fit.sh" with { type: "text" };
import helpers from "../runtime/helpers.sh" with { type: "text" };
import interrupt from "../runtime/interrupt.sh" with { type: "text" };
import lookUp from "../runtime/look-up.sh" with { type: "text" };
import lowerCase from "../runtime/lower-case.sh" with { type: "text" };
import options from "../runtime/options.sh" with { type: "text" };
import otherShells from "../runtime/other-shells.sh" with { type: "text" };
import parameters from "../runtime/parameters.sh" with { type: "text" };
import portableFallback from "../runtime/portable-fallback.sh" with { type: "text" };
import portableHead from "../runtime/portable-head.sh" with { type: "text" };
import portableStart from "../runtime/portable-start.sh" with { type: "text" };
import portableTail from "../runtime/portable-tail.sh" with { type: "text" };
import print from "../runtime/print.sh" with { type: "text" };
import prompt from "../runtime/prompt.sh" with { type: "text" };
import scopes from "../runtime/scopes.sh" with { type: "text" };
import serve from "../runtime/serve.sh" with { type: "text" };
import shell from "../runtime/shell.sh" with { type: "text" };
import size from "../runtime/size.sh" with { type: "text" };
import streams from "../runtime/streams.sh" with { type: "text" };
import strings from "../runtime/strings.sh" with { type: "text" };
import terminal from "../runtime/terminal.sh" with { type: "text" };
import tools from "../runtime/tools.sh" with { type: "text" };
import utf8 from "../runtime/utf8.sh" with { type: "text" };
import width from "../runtime/width.sh" with { type: "text" };
import window from "../runtime/window.sh" with { type: "text" };
import { assignments } from "../source";
import { entryFunctions, rowList } from "./entry";
import { escapedCode, readableCode, readableSource, withShortLocals } from "./readable";

const HEADING = `# bun-tput ${version}: terminal helpers to source or paste in bash, zsh, dash and busybox.
# MIT licence. Copyright (c) 2026 The bun-tput contributors. To write it afresh: bunx bun-tput --portable >tput.sh
# shellcheck shell=dash disable=1001,1007,2004,2006,2016,2030,2031,2059,2121,2154,2288,2295,3010-3099`;

const sources = (...files: string[]): Bytes[] => files.map(readableSource);
const compiled = (...code: Bytes[]): Bytes[] => code.map(readableCode);

type Commands = readonly { readonly name: string; readonly parameters?: unknown }[];

/** The names that take parameters, as a list for `_tput_look_up` that gives how many words are always theirs. */
function parameterTakers(): Bytes {
  const strings = [...standardCapabilities(), ...absentExtensions()].filter(({ type }) => type === "string");
  const takers = strings.flatMap((capability) => {
    const { kinds } = parseCapability({ type: "string", name: capability.name, extended: false, value: undefined });
    const names = "termcap" in capability && /[ct]/.test(kinds) ? [capability.termcap, capability.longName] : [];
    return kinds
      ? [capability.name, ...names].map((name) => ({ name, count: Math.max(1, kinds.lastIndexOf("t") + 1) }))
      : [];
  });
  const all = [...takers, { name: "title", count: 1 }, { name: "link", count: 2 }];
  return wordList(
    [...Map.groupBy(all, ({ count }) => `${count}`)].map(([count, same]) => [count, ...same.map(({ name }) => name)]),
  );
}

/** What the fall-back must know of the names that it passes on. */
function otherNames(commandList: Commands): Bytes[] {
  const flags = standardCapabilities().filter(({ type, name }) => type === "boolean" && !name.startsWith("OT"));
  const actions = commandList.filter(({ name, parameters }) => name !== "clear" && !parameters);
  const names = (list: Commands): string => list.map(({ name }) => name).join(" ");
  return [
    assignments({ flags: names(flags) }),
    assignments({ actions: names(actions) }),
    assignments({ takers: parameterTakers() }),
    assignments({ no_term: NO_TERM }),
  ];
}

function sections(commandList: Commands): Record<string, Bytes[]> {
  const [controlKeys, ...keyLists] = keyTables();
  return {
    "The helpers": sources(shell, helpers, scopes, interrupt, serve, assign, prompt),
    "Choosing the terminal": sources(terminal, portableStart),
    "Tables that hold control bytes": [
      escapedCode([BYTE_CONSTANTS, controlKeys, rowList(), WIDTH_TABLE.runs].join("\n")),
    ],
    "An ANSI entry, compiled": compiled(...entryFunctions()),
    "Command lines": sources(commands, options, strings, parameters, lookUp),
    "The tput on PATH": [...compiled(...otherNames(commandList)), ...sources(portableFallback, execute, streams)],
    "Styles and colours": [...compiled(colourChoiceFunction()), ...sources(print, colours, lowerCase)],
    "The window's size": sources(tools, window, size),
    "fit and textwidth": [...sources(bytes, utf8, width, fit), ...compiled(WIDTH_TABLE.widths)],
    "Modes and keys": [...compiled(...modeTable(), ...keyLists), ...sources(...SCREEN_FILES)],
  };
}

export function portableFile(commandList: Commands): Bytes {
  const body = Object.entries(sections(commandList)).flatMap(([title, code]) => [`\n# ${title}`, ...code]);
  return `${withShortLocals([HEADING, ...sources(otherShells, portableHead), ...body, "", ...sources(portableTail)].join("\n"))}\n`;
}
