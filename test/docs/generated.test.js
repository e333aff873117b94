import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { GENERATED_FILES } from "../../scripts/generated-files";
import { COMMANDS } from "../../src/commands/registry";
import { COMPLETIONS } from "../../src/generate/completions";
import { PUBLIC_OPTIONS } from "../../src/session/options";
import { ROOT, run, success, tput } from "../support/run.js";
import { BEHIND_NATIVE } from "../support/trees.js";

const read = (path) => readFileSync(`${ROOT}/${path}`, "utf8");

test.each(GENERATED_FILES)("$path is fresh (else run `bun run generate`)", ({ path, installed, text }) => {
  expect(read(path)).toBe(text);
  if (!installed) return;
  const built = read(`dist/${installed === "bin/tput" ? BEHIND_NATIVE : installed}`);
  // The build fills in this one path.
  expect(built.replace(/^_tput_loader=\/lib.*/m, "_tput_loader=/")).toBe(text);
});

test.each(GENERATED_FILES.filter(({ path }) => /^(man|completions)/.test(path)))(
  "$path has every option",
  ({ text }) => {
    for (const { long } of PUBLIC_OPTIONS)
      expect(text.replaceAll("\\-", "-")).toMatch(new RegExp(`(--|-l )${long}\\b`));
  },
);

test.each(COMMANDS)(
  "the command $name is in the help, the man page, the completions and --describe",
  ({ name, summary }) => {
    expect(tput("--help").out).toContain(summary);
    expect(read("man/tput.1")).toContain(`.TP\n\\fB${name}\\fR`);
    expect(tput(["--complete", "--", name]).out).toContain(`${name}\t${summary}\n`);
    expect(tput(["--describe", name]).out).toStartWith(`${name}: `);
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
