/** What `tput_enter` can switch on, with the capabilities that start and end each. */
export const SCREEN_MODES = [
  { name: "screen", summary: "the alternate screen", on: "smcup", off: "rmcup" },
  { name: "keys", summary: "no echo, and no waiting for a line" },
  { name: "hide-cursor", summary: "no cursor", on: "civis", off: "cnorm" },
  { name: "no-wrap", summary: "no wrapping of long lines", on: "rmam", off: "smam" },
  { name: "inline", summary: "a frame at the cursor, for tput_draw" },
];

export const MODE_NAMES = SCREEN_MODES.map(({ name }) => name);
