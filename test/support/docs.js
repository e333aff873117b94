import { readFileSync } from "node:fs";
import { ROOT } from "./run.js";

/** The fenced blocks of a page in docs/, from the heading on. */
export function codeBlocks(page, heading = "#") {
  const text = readFileSync(`${ROOT}/docs/${page}`, "utf8");
  return [...text.slice(text.indexOf(heading)).matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, code]) => ({
    language,
    code,
  }));
}
