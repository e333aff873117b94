import { expect, test } from "bun:test";
import { compareWithNcurses } from "../support/differential.js";
import { PROPERTIES } from "../support/properties.js";

for (const [name, check] of Object.entries(PROPERTIES)) test(name, () => check(20, 1500));

test("random parameter strings expand as in ncurses", async () => {
  let compared = 0;
  for (let seed = 0; seed < 40; seed++) compared += await compareWithNcurses(seed);
  expect(compared).toBeGreaterThan(1000);
});
