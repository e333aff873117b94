// An entry for any ANSI terminal, in the sequences of ECMA-48 and the few of DEC's and xterm's that all of them know.
import { BEL, ESC } from "../../sequences/controls";
import type { Bytes } from "../../terminfo/bytes";
import { encode } from "../../terminfo/encode";
import { type Capability, Entry } from "../../terminfo/entry";

const csi = (rest: Bytes): Bytes => `${ESC}[${rest}`;

/**
 * `layer` is 3 for the text and 4 for the background. The variable C holds the number of colours, so that one compiled
 * string serves every depth. A number past that writes nothing, and past 256 colours a number is a packed value.
 */
function colourString(layer: number): Bytes {
  const packed = csi(`${layer}8;2;%p1%{65536}%/%d;%p1%{256}%/%{255}%&%d;%p1%{255}%&%dm`);
  return (
    `%?%p1%{8}%<%t${csi(`${layer}%p1%dm`)}%e%gC%{256}%>%t${packed}%e%p1%gC%<%t` +
    `%?%p1%{16}%<%t${csi(`${layer + 6}%p1%{7}%&%dm`)}%e${csi(`${layer}8;5;%p1%dm`)}%;%;`
  );
}

export const ANSI_RESET = csi("m");

// biome-ignore format: a table of short strings reads better packed
export const ANSI_STYLES = {
  setaf: colourString(3), setab: colourString(4), op: csi("39;49m"), bold: csi("1m"), dim: csi("2m"),
  sitm: csi("3m"), ritm: csi("23m"), smul: csi("4m"), rmul: csi("24m"), blink: csi("5m"), rev: csi("7m"),
  smso: csi("7m"), rmso: csi("27m"), invis: csi("8m"), smxx: csi("9m"), rmxx: csi("29m"),
};

// biome-ignore format: a table of short strings reads better packed
export const ANSI_STRINGS: Readonly<Record<string, Bytes>> = {
  ...ANSI_STYLES,
  // This also ends line drawing, which the tput on PATH may have started.
  sgr0: `${ESC}(B${ANSI_RESET}`,
  cup: csi("%i%p1%d;%p2%dH"), home: csi("H"), hpa: csi("%i%p1%dG"), vpa: csi("%i%p1%dd"), cr: "\r",
  cuu: csi("%p1%dA"), cud: csi("%p1%dB"), cuf: csi("%p1%dC"), cub: csi("%p1%dD"),
  cuu1: csi("A"), cud1: "\n", cuf1: csi("C"), cub1: "\b",
  sc: `${ESC}7`, rc: `${ESC}8`, civis: csi("?25l"), cnorm: csi("?25h"),
  clear: csi("H") + csi("2J"), E3: csi("3J"), ed: csi("J"), el: csi("K"), el1: csi("1K"), ech: csi("%p1%dX"),
  dch: csi("%p1%dP"), dch1: csi("P"), ich: csi("%p1%d@"), il: csi("%p1%dL"), il1: csi("L"), dl: csi("%p1%dM"), dl1: csi("M"),
  csr: csi("%i%p1%d;%p2%dr"), ind: "\n", ri: `${ESC}M`, indn: csi("%p1%dS"), rin: csi("%p1%dT"),
  smcup: csi("?1049h"), rmcup: csi("?1049l"), smam: csi("?7h"), rmam: csi("?7l"), bel: BEL,
};

export function ansiEntry(colours: number): Entry {
  const capabilities = Object.entries({ ...ANSI_STRINGS, colors: colours }).map(
    ([name, value]) => ({ type: typeof value, name, extended: false, value }) as Capability,
  );
  return new Entry(encode("ansi", capabilities, 4));
}
