// The name of each source file, for the ruler above it in the portable file.
import * as ask from "../lib/ask/files";
import * as colour from "../lib/colour/files";
import * as core from "../lib/core/files";
import * as fit from "../lib/fit/files";
import * as run from "../lib/run/files";
import * as screen from "../lib/screen/files";
import * as size from "../lib/size/files";
import * as style from "../lib/style/files";
import * as portable from "./files";

const FOLDERS = { ask, colour, core, fit, portable, run, screen, size, style };

/** Each folder exports menu-view.sh, say, as `menuView`. */
const fileName = (exported: string): string => `${exported.replace(/[A-Z]/g, "-$&").toLowerCase()}.sh`;

const PATHS = new Map(
  Object.entries(FOLDERS).flatMap(([folder, files]) =>
    Object.entries<string>(files).map(([exported, text]) => [text, `${folder}/${fileName(exported)}`]),
  ),
);

export const nameOf = (text: string): string => PATHS.get(text) ?? "generated";
