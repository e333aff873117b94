/** An environment, whether colour is then on where the output is a terminal, and whether it is elsewhere. */
export const COLOUR_VARIABLES = [
  [{}, true, false],
  [{ NO_COLOR: "0", FORCE_COLOR: "1" }, false, false],
  [{ NO_COLOR: "", FORCE_COLOR: "", CLICOLOR: "" }, true, false],
  [{ FORCE_COLOR: "0", CLICOLOR_FORCE: "1" }, false, false],
  [{ FORCE_COLOR: "fAlse" }, false, false],
  [{ FORCE_COLOR: "true", CLICOLOR: "0", CI: "1" }, true, true],
  [{ CLICOLOR_FORCE: "1", CLICOLOR: "0" }, true, true],
  [{ CLICOLOR_FORCE: "FALSE" }, true, false],
  [{ CLICOLOR: "0" }, false, false],
  [{ CLICOLOR: "1" }, true, false],
];
