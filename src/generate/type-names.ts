// The capability names that an editor offers to the library's users.
import { wrap } from "../lookup/page";
import { absentExtensions } from "../terminfo/extended";
import { standardCapabilities } from "../terminfo/names";

const TYPE_NAMES = { boolean: "FlagName", number: "NumberName", string: "StringName" };

export function nameDeclarations(): string {
  const all = [...standardCapabilities(), ...absentExtensions()];
  const unions = Object.entries(TYPE_NAMES).map(([type, typeName]) => {
    const names = all.filter((each) => each.type === type).map(({ name }) => `"${name}"`);
    return `export type ${typeName} =\n  ${wrap(`${[...names, "(string & {})"].join(" | ")};`, 116).join("\n  ")}\n`;
  });
  const header =
    "// Generated from the table of capabilities. Any string is accepted, since an entry can name its own.\n";
  return [header, ...unions].join("\n");
}
