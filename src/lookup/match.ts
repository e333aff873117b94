// Finds things by the words that people use for them.

/** For an everyday word, the words that the summaries use instead. */
const SYNONYMS = new Map(
  Object.entries({
    clear: /erase|blank out/,
    erase: /clear|blank out/,
    delete: /erase|remove/,
    strike: /struck-through/,
    strikethrough: /struck-through/,
    arrow: /(up|down|left|right) key/,
    fg: /text color|foreground/,
    foreground: /text color|text's color/,
    bg: /background/,
    width: /columns/,
    height: /lines/,
    rows: /lines/,
    size: /^(columns|lines)$/,
    invert: /reverse/,
    inverse: /reverse/,
    beep: /bell/,
    italics: /italic/,
    normal: /reset all/,
    stop: /\bend /,
    off: /\b(end|stop) /,
    hidden: /hide|invisible/,
    fullscreen: /alternate screen/,
    undercurl: /curly/,
  }),
);

/** The summaries say "colour", and the names "color". */
function plain(text: string): string {
  return text.toLowerCase().replaceAll("colour", "color");
}

/** Whether each word, or what it stands for, is in one of the texts. An argument may hold several words. */
export function matches(wanted: readonly string[], texts: readonly (string | null)[]): boolean {
  const searched = texts.flatMap((text) => (text === null ? [] : plain(text)));
  const words = plain(wanted.join(" ")).split(" ");
  return words.every((word) => searched.some((text) => text.includes(word) || SYNONYMS.get(word)?.test(text)));
}
