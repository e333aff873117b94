import { parse, parseCapability } from "../../src/terminfo/program";

/** For each capability of the entry, a call with no parameters, and for a string some calls with random ones. */
export function callsFor(entry, random, bounds = [2, 10, 300, 70000]) {
  const sleeps = (value) => entry.has("npc") && String(value).includes("$<");
  return entry
    .capabilities()
    .filter(({ name, value }) => (value !== undefined || random(20) === 0) && name !== "cols" && name !== "lines")
    .filter(({ name, value }) => !sleeps(value) && !(name === "clear" && sleeps(entry.string("E3"))))
    .flatMap((capability) => {
      const { name, type, value } = capability;
      const kinds =
        type === "string" && value !== undefined
          ? [...parseCapability(capability).kinds.slice(0, parse(value).kinds.length)]
          : [];
      const parameters = (bound) =>
        kinds.map((kind) => (kind === "t" ? "text".slice(random(4)) : String(random(bound))));
      return [[name], ...(kinds.length > 0 ? bounds.map((bound) => [name, ...parameters(bound)]) : [])];
    });
}

export const asLines = (calls) => calls.map((call) => `${call.join(" ")}\n`).join("");
