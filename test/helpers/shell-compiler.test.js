import { expect, test } from "bun:test";
import { compareWithShells, randomStrings, STRINGS_TO_AN_ENTRY } from "../support/differential.js";
import { INSTALLED, installedEntry } from "../support/entries.js";

async function tally(batches) {
  const totals = { answered: 0, left: 0 };
  for (const [seed, sources] of batches.entries()) {
    const { answered, left } = await compareWithShells(sources, seed, 3);
    totals.answered += answered;
    totals.left += left;
  }
  return totals;
}

test("every distinct parameter string in the database gives the evaluator's bytes in each shell", async () => {
  const values = [...INSTALLED.keys()].flatMap((name) =>
    installedEntry(name)
      .capabilities()
      .map(({ value }) => value),
  );
  const sources = [...new Set(values.filter((value) => typeof value === "string" && value.includes("%")))];
  const size = STRINGS_TO_AN_ENTRY;
  const batches = Array.from({ length: Math.ceil(sources.length / size) }, (_, at) =>
    sources.slice(at * size, (at + 1) * size),
  );
  const { answered, left } = await tally(batches);
  expect(sources.length).toBeGreaterThan(600);
  // Mandatory delays and NULs are for the executable.
  expect(left).toBeLessThan(answered / 25);
});

test("so do random ones", async () => {
  const { answered, left } = await tally(await Promise.all([1, 2, 3, 4, 5, 6].map(randomStrings)));
  expect(left).toBeLessThan(answered / 25);
});

test("stacks, variables and %i that differ between branches are compiled, not left", async () => {
  const sources = [
    "%p1%?%p2%t%{7}%;%d%?%p1%t.%;%d",
    "%?%p2%t%i%;%p1%d%?%p1%t%i%;%p1%d",
    "%p1%Pa%ga%?%p2%t%p2%Pa%;%?%ga%t%d%;%ga%d",
    "%p1%PA%p2%PB%gA%gB%PA%PB%gA%d,%gB%d",
    "%p1%t1%p2%t2%e3%;4",
    `${"%p1".repeat(25)}%{3}%d`,
    "%i%d;%d",
    "%p1%p2%*%p2%/%d,%p1%p2%m%d,%p1%{0}%/%d",
  ];
  expect(await compareWithShells(sources, 1, 20)).toEqual({ answered: 4 * 20 * sources.length, left: 0 });
});
