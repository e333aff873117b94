// --describe. The helpers' list is above lookup/, so they are described here.
import { HELPERS, type Helper } from "../generate/helper-list";
import { describe } from "../lookup/describe";
import { show } from "../lookup/page";
import type { Session } from "../session/session";
import type { Bytes } from "../terminfo/bytes";

/** Takes the man page's markup out. A placeholder is in capitals, as in the manual. */
function plain(marked: string): string {
  return marked.replaceAll("`", "").replace(/<(\w+)>/g, (_, placeholder: string) => placeholder.toUpperCase());
}

function describeHelper(session: Session, { name, takes, summary, example }: Helper): void {
  const parameters = plain(takes).match(/(\[.*?\]|\S)+/g) ?? [];
  show(session, { name, type: "helper", summary: plain(summary), parameters, example }, (page) => {
    page.paragraph([page.colours.bold(name), ...parameters].join(" "));
    page.line();
    page.paragraph(plain(summary));
    page.paragraph("This is a shell function. HELPERS in 'man tput' says how to load it.");
    page.command(example);
  });
}

export async function describeWord(session: Session, word: Bytes): Promise<void> {
  const helper = HELPERS.find(({ name }) => name === word);
  if (helper) describeHelper(session, helper);
  else await describe(session, word);
}
