/**
 * Joins shell source without its comments and indentation, since shells spend time on every byte that they read.
 * No string in the runtime spans lines.
 */
export function compact(...sources: string[]): string {
  return sources
    .flatMap((source) => source.split("\n"))
    .map((line) => line.trimStart())
    .filter((line) => line !== "" && !line.startsWith("#"))
    .join("\n");
}
