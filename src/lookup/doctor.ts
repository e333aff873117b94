import type { Session } from "../session/session";
import type { Measure } from "../tty/size-rules";
import { type Diagnosis, diagnose } from "./diagnosis";
import { type Page, show } from "./page";

function sizeLine({ value, source }: Measure, unit: string): string {
  return `${value} ${unit}, ${source === "default" ? "by default" : `from the ${source}`}`;
}

function colourLine({ colors, truecolor }: Diagnosis): string {
  if (colors === 0) return "none";
  return `${colors}; a hex colour ${truecolor ? "is exact (24-bit)" : "gets the nearest"}`;
}

function drawProblems(page: Page, { problems }: Diagnosis): void {
  if (problems.length === 0) page.line(`\n${page.colours.green("No problems found.")}`);
  for (const { problem, fix, command } of problems) {
    page.line();
    page.fields([
      ["problem", problem],
      ["fix", fix],
    ]);
    if (command) page.command(command);
  }
}

export async function doctor(session: Session): Promise<void> {
  const diagnosis = await diagnose(session);
  const { term, entry, searched, cols, lines, emulator, theme, front } = diagnosis;
  const showsMissing = session.settings.verbose || (term !== null && entry === null);
  const missing = searched.filter(({ exists }) => showsMissing && !exists).map(({ path }) => path);
  show(session, diagnosis, (page) => {
    page.fields([
      ["terminal", term ?? "(not set)"],
      ["entry", entry?.longName ?? "(none)"],
      ["file", entry?.builtin ? `(built in, from ${entry.builtin})` : (entry?.file ?? undefined)],
      ["emulator", emulator ?? undefined],
      ["theme", theme ?? undefined],
      ["size", sizeLine(cols, "columns"), sizeLine(lines, "lines")],
      ["colours", colourLine(diagnosis)],
      ["front", front === "native" ? "native, a compiled program" : "script, which starts a shell"],
      ["searched", ...searched.filter(({ exists }) => exists).map(({ path }) => path)],
      ["not there", missing.join(" ") || undefined],
    ]);
    drawProblems(page, diagnosis);
  });
}
