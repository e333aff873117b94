import type { Session } from "../session/session";
import type { Bytes } from "../terminfo/bytes";
import { quotation } from "../terminfo/escape";
import { type Facts, presentFacts } from "./facts";
import { matches } from "./match";
import { type Page, show, wrap } from "./page";

const NAME_WIDTH = 7;
const VALUE_WIDTH = 22;
const SUMMARY_COLUMN = NAME_WIDTH + VALUE_WIDTH + 4;
const NARROWEST_SUMMARY = 30;

function shorten(text: string, width: number): string {
  return text.length > width ? `${text.slice(0, Math.max(width - 3, 1))}...` : text;
}

/** On a terminal a long value is cut short; `--describe` has it whole. */
function drawRow(page: Page, { name, value, summary }: Facts): void {
  const { cyan, dim } = page.colours;
  const label = cyan(name.padEnd(NAME_WIDTH));
  if (page.width < SUMMARY_COLUMN + NARROWEST_SUMMARY) {
    page.line(`${label}  ${dim(shorten(String(value), page.width - NAME_WIDTH - 2))}`);
    page.paragraph(summary, "  ");
    return;
  }
  const shown = Number.isFinite(page.width) ? shorten(String(value), VALUE_WIDTH) : String(value);
  const [first, ...rest] = wrap(summary, page.width - SUMMARY_COLUMN);
  page.line(`${label}  ${dim(shown.padEnd(VALUE_WIDTH))}  ${first}`);
  for (const line of rest) page.line(" ".repeat(SUMMARY_COLUMN) + line);
}

export function list(session: Session, words: readonly Bytes[]): void {
  const found = presentFacts(session).filter((facts) =>
    matches(words, [facts.name, facts.termcap, facts.longName, facts.summary]),
  );
  show(session, found, (page) => {
    for (const facts of found) drawRow(page, facts);
    if (found.length === 0) session.warn(`no capability of this terminal matches '${quotation(words.join(" "))}'`);
  });
}
