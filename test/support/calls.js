import { USUAL } from "../../src/shell/compile/usual";
import { parse, parseCapability } from "../../src/terminfo/program";
import { installedEntry } from "./entries.js";
import { seeded } from "./run.js";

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

/** ncurses prints a delay that follows a dollar, and takes a parameter only for a string that uses it. */
export function comparableCalls(name) {
  const entry = installedEntry(name);
  return [["longname"], ...callsFor(entry, seeded(name))].filter(([capability]) => {
    const value = entry.string(capability) ?? "";
    return !value.includes("$$<") && !(value.includes("%c$<") && value.includes("%p"));
  });
}

export const asLines = (calls) => calls.map((call) => `${call.join(" ")}\n`).join("");

/** Command lines of every kind, as shell text, for holding the helpers and the front to the engine. */
export const ASSORTED_CALLS = [
  ...USUAL.flatMap((name) => [name, `${name} 7`, `${name} 12 345`, `-q ${name}`, `-q ${name} 7`]),
  ...`setaf 010, setaf 0x1F, setaf +9, setaf 1000, setaf 08, setaf '', setaf ' 2', setaf 1 bold, cup 1 bold, cup x 1, cup 1 2 3,
    cuf 2147483647, cup 2147483647 4294967296, cuf 99999999999999999999, cuf -1, -- cuf -1, cnorm -- normal, AF 1, md, co, cl,
    cursor_address 1 2, kf1, key_f63, '%1', 'k;', OTbs, am, hc, hc bold, hc -Z, xmc, colors pairs, longname, clear, -x clear,
    clear -x, E3, Smulx 1, -q Smulx 1, -q Cs a bold, --quiet hc, -q clear, -q nope, nope, '', -, sgr 1 0 1, sgr, rep 65 3, rep 256 3,
    Cs 'a b', Cs -x, Cs 'a$<5>b', Ms c, pfx 1 ab, initc 1 0 500 1000, u6 1 2, acsc, -V, -Tvt52 el, -v cup 1, init, -q, -T,
    cols 1, bold 1 2 3 4 5 6 7 8 9 10 el, setaf red, -q setaf red, -q setab bright-blue, -q bold setaf Bright-Red cr, setaf red 1,
    setaf default, setab ORANGE el, setaf '#123', setaf '#12', setaf sgr0, sgr reset, -q sgr reset, cup 0:0, cup 1 x, cup 1 cm, -q cup x y,
    cup 1 Smulx, -q cup 1 Smulx, cup 1 key, -q cup 3 4, -T "\${TERM-}" sgr0, -T"\${TERM-}" -q lines, -T "\${TERM-}" cols setaf '#123', -qx clear,
    title, title 'a b' bold, -q title bold, title '$<5>%s', link file:///a text el, link 'a b' c, link a, textwidth abc,
    bold textwidth a, lines cols, -q -q bold, fit left 5 abc, fit right 5 abc el, fit center 6 abc, fit centre 2 abc, fit left 0 a, fit left 1 ab, fit left 010 a,
    fit left cols a, -q fit right cols bold bold, -T"\${TERM-}" fit left cols a, fit, fit left, fit left 3, fit middle 3 a, fit left 3 -a,
    -- fit left 3 -a, -- fit left -3 a, fit left 3 -, bold fit left 99999 a, textwidth, textwidth -a, textwidth a bold, fit left 4 '$<5>',
    -- fit left 4 ab fit right 3 c, -q -- textwidth ab, -- fit left 3 -- a, -- textwidth -- a, -- fit left 3 a -q, bold -- fit left 2 a,
    a/b, Cr, cR, bold -q el, bold -x -- cuf -3, -- title -q, title -- -x, -- --, -q --, bold -T, setaf 1/2, 2/setaf/1`.split(
    /,\s+/,
  ),
  "",
];
