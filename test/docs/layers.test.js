import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { ROOT } from "../support/run.js";

test("imports point down the table in docs/architecture.md", () => {
  const layers = [...readFileSync(`${ROOT}/docs/architecture.md`, "utf8").matchAll(/^\| `src\/([\w-]+)\/` /gm)].map(
    ([, name]) => name,
  );
  const imports = [...new Bun.Glob("*/**/*.ts").scanSync(`${ROOT}/src`)].flatMap((file) =>
    [...readFileSync(`${ROOT}/src/${file}`, "utf8").matchAll(/"(\.\.\/[\w./-]+)"/g)].map(([, path]) => ({
      from: file,
      to: new URL(path, `file:///src/${file}`).pathname.slice("/src/".length),
    })),
  );
  const depth = (file) => layers.indexOf(file.split("/")[0]);
  expect(imports.length).toBeGreaterThan(200);
  expect(imports.filter(({ from, to }) => depth(from) < 0 || (to.includes("/") && depth(to) < depth(from)))).toEqual(
    [],
  );
});
