import { dirname } from "node:path";
import { OLD_NAMES } from "../src/compat/shell-code";
import { COMPLETIONS } from "../src/generate/completions";
import { manPage } from "../src/generate/man";
import { nameDeclarations } from "../src/generate/type-names";
import { widthTableSource } from "../src/generate/width-table";
import { frontScript, helpersScript } from "../src/shell/installed/scripts";

export const ROOT = dirname(import.meta.dir);

/** The committed files that are generated, and where each one that is installed goes under a prefix. */
export const GENERATED_FILES: readonly { path: string; installed?: string; text: string }[] = [
  { path: "bin/tput", installed: "bin/tput", text: frontScript() },
  // The package's command. Yarn 2 and later would run one with any other ending in Node, and a package can hold no link.
  { path: "bin/tput.bin", text: frontScript() },
  { path: "src/shell/tput.sh", installed: "share/tput/tput.sh", text: helpersScript(OLD_NAMES) },
  ...Object.values(COMPLETIONS).map(({ file, installed, generate }) => ({
    path: `completions/${file}`,
    installed,
    text: generate(),
  })),
  { path: "man/tput.1", installed: "share/man/man1/tput.1", text: manPage() },
  {
    path: "src/shell/compile/width-table.ts",
    // This takes seconds, and a build does not need it.
    get text() {
      return widthTableSource();
    },
  },
  { path: "types/names.d.ts", text: nameDeclarations() },
];
