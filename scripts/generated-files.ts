import { dirname } from "node:path";
import { COMPLETIONS } from "../src/generate/completions";
import { manPage } from "../src/generate/man";

export const ROOT = dirname(import.meta.dir);

/** What completions/ and man/ should hold, and where each file goes under a prefix. */
export const GENERATED_FILES = [
  ...Object.values(COMPLETIONS).map(({ file, installed, generate }) => ({
    path: `completions/${file}`,
    installed,
    text: generate(),
  })),
  { path: "man/tput.1", installed: "share/man/man1/tput.1", text: manPage() },
];
