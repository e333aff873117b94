import type { Bytes } from "../terminfo/bytes";
import { quotation } from "../terminfo/escape";

/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(from: string, to: string): number {
  let beforePrevious: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const change = (previous[column - 1] as number) + (from.charAt(row - 1) === to.charAt(column - 1) ? 0 : 1);
      const swapped =
        row > 1 && from.charAt(row - 1) === to.charAt(column - 2) && from.charAt(row - 2) === to.charAt(column - 1);
      const swap = swapped ? (beforePrevious[column - 2] as number) + 1 : change;
      current.push(Math.min(change, swap, (previous[column] as number) + 1, (current[column - 1] as number) + 1));
    }
    [beforePrevious, previous] = [previous, current];
  }
  return previous[to.length] as number;
}

/** The first of the closest candidates, whatever the letter case, if any is close enough to be a slip. */
function closest(word: Bytes, candidates: readonly Bytes[]): Bytes | undefined {
  const typed = word.toLowerCase();
  let best: Bytes | undefined;
  let bound = typed.length < 3 ? 1 : typed.length < 6 ? 2 : 3;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - typed.length) >= bound) continue;
    const distance = editDistance(typed, candidate.toLowerCase());
    if (distance < bound) [best, bound] = [candidate, distance];
  }
  return best;
}

export function didYouMean(word: Bytes, candidates: readonly Bytes[]): string | undefined {
  const meant = closest(word, candidates);
  return meant && `did you mean '${quotation(meant)}'?`;
}
