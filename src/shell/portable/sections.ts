// The sections of the portable file: the shared code, what takes the place of the cache and the engine, and the tables.
import {
  group,
  IN_LINE,
  type Section,
  SHARED_CODE,
  SHARED_TABLES,
  STYLED,
  section,
  WITH_KEYS,
  WITH_MODES,
} from "../library";
import * as own from "./files";
import { PART_NAMES, type PartName } from "./parts";
import { type Commands, handOverTables } from "./tables";

const only = (parts: readonly PartName[], ...files: string[]) => group(parts, [], ...files);

export function sections(commands: Commands): Section[] {
  return [
    ...SHARED_CODE,
    section(
      "Serving a call from this file alone",
      only(PART_NAMES, own.serve, own.interrupt, own.nameBytes),
      only(STYLED, own.load),
      only(["run"], own.commands, own.shortcut, own.handOver),
      only(["fit"], own.text),
      only(["fit", ...IN_LINE], own.guess),
    ),
    section(
      "Terminals",
      only(PART_NAMES, own.terminals, own.otherTput),
      only(["style"], own.styles),
      only(IN_LINE, own.looks),
      only(WITH_MODES, own.screen),
      only(WITH_KEYS, own.keys),
    ),
    section(
      "Their strings",
      only(["run"], own.motionStrings),
      only(["run", ...WITH_MODES], own.modeStrings),
      only(STYLED, own.styleStrings),
    ),
    section("Tables of commands", only(["run"], ...handOverTables(commands))),
    ...SHARED_TABLES,
  ];
}
