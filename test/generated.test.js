import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { GENERATED_FILES } from "../scripts/generated-files";
import { PUBLIC_OPTIONS } from "../src/cli/options";
import { COMPLETIONS } from "../src/generate/completions";
import { ROOT, run, success, tput } from "./support/run.js";

const read = (path) => readFileSync(`${ROOT}/${path}`, "utf8");

test.each(GENERATED_FILES)(
  "$path is fresh (else run `bun run generate`), and has every option",
  ({ path, installed, text }) => {
    expect(read(path)).toBe(text);
    expect(read(`dist/${installed}`)).toBe(text);
    for (const { long } of PUBLIC_OPTIONS)
      expect(text.replaceAll("\\-", "-")).toMatch(new RegExp(`(--|-l )${long}\\b`));
  },
);

test("--completions and --man print those files", () => {
  for (const [shell, { file }] of Object.entries(COMPLETIONS))
    expect(tput(["--completions", shell])).toEqual(success(read(`completions/${file}`)));
  expect(tput("--man")).toEqual(success(read("man/tput.1")));
});

test("the man page is clean, and renders with no markup left over", () => {
  expect(run(["mandoc", "-Tlint", `${ROOT}/man/tput.1`])).toEqual(success(""));
  const page = run(["mandoc", "-Tascii", `${ROOT}/man/tput.1`]).out.replace(/.[\b]/g, "");
  expect(page).toContain("-T, --term type");
  expect(page).not.toMatch(/`|\\f|<\w+>/);
});
