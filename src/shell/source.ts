// The helpers' fixed shell source, in the parts that the compiler puts together.
import core from "./core.sh" with { type: "text" };
import extras from "./extras.sh" with { type: "text" };
import head from "./head.sh" with { type: "text" };
import loader from "./tput.sh" with { type: "text" };

/** Shells spend time on every byte that they source. No string in these files spans lines. */
function compact(source: string): string {
  return source.replace(/^ *(#(?! @).*\n|\n)?/gm, "");
}

/** The text from the line `# @part name` to the next such line. */
function part(source: string, name: string): string {
  const found = source.split(/^# @part /m).find((text) => text.startsWith(`${name}\n`)) as string;
  return compact(found.slice(name.length));
}

export const SOURCE = {
  basics: part(loader, "basics"),
  program: part(loader, "program"),
  cold: part(loader, "cold"),
  calls: part(head, "calls"),
  standIns: part(head, "stand-ins"),
  core: compact(core),
  extras: compact(extras),
};
