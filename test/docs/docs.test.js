// The manual and the examples, as text that people copy from and click through.
import { expect, test } from "bun:test";
import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { HELPERS } from "../../src/generate/helper-list";
import { ROOT, tput } from "../support/run.js";

const read = (path) => readFileSync(path, "utf8");
const pathsOf = (pattern) => [...new Bun.Glob(pattern).scanSync({ cwd: ROOT, absolute: true })];
const PAGES = [`${ROOT}/README.md`, ...pathsOf("docs/*.md")];

test("text from a variable comes after --, so that a name such as -V stays text", () => {
  const examples = pathsOf("dist/share/doc/bun-tput/examples/*").map(read);
  const texts = [...PAGES.map(read), ...examples, tput("--help").out];
  const calls = texts.flatMap(
    (text) => text.match(/\btput(_run|_var)? .*\b(fit|textwidth|title|link) [^;&|\n]*"\$/g) ?? [],
  );
  expect(calls.length).toBeGreaterThan(5);
  expect(calls.filter((call) => !call.includes(" -- "))).toEqual([]);
});

const anchorsOf = (path) =>
  read(path)
    .match(/(?<=^#+ ).*/gm)
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );

test("each link leads to a file, and to a heading that is there", () => {
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const path = file ? resolve(dirname(page), file) : page;
      return existsSync(path) && (!anchor || anchorsOf(path).includes(anchor)) ? [] : `${page} ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test.each(HELPERS)("the manual has a heading for $name, with its arguments and an example", ({ name, takes }) => {
  const sections = PAGES.flatMap((page) => read(page).split(/^#+ /m));
  const [heading, ...body] = sections.find((section) => new RegExp(`^\`${name}\\b`).test(section)).split("\n");
  expect(heading.split(" ").length).toBe(`${name} ${takes}`.trim().split(" ").length);
  expect(body.join("\n")).toMatch(new RegExp(`\`\`\`sh\n[^\`]*${name}`));
});

test("the help shows a word that may be left out in brackets", () => {
  expect(tput("--help").out).toMatch(/--list \[word\.\.\.\]/);
});
