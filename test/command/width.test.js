import { expect, test } from "bun:test";
import { textWidth } from "../../src/sequences/width";
import { folder, run, success, tput, utf8 } from "../support/run.js";
import { Tmux } from "../support/tmux.js";

test.each([
  ["", 0],
  ["abc", 3],
  ["\x1b[31m日本e\u0301\x1b(B\x1b[m\x0f", 5],
  ["\x1b]8;;file:///a\x1b\\😀\x1b]8;;\x1b\\", 2],
  ["हिन्दी", 5],
  ["தமிழ்", 4],
  ["co\u00adop", 5],
  ["ab\tc", 9],
  ["12345678\t", 16],
  ["one\nthree\nsix", 5],
  ["long\rab", 4],
  ["N\bN", 1],
  ["\b\babc\b\b", 3],
  ...["👩‍👩‍👧", "❤️", "🇫🇷", "1️⃣", "👍🏽", "☝🏽", "🏃🏽‍♀️", "🏳️‍🌈", "🏴󠁧󠁢󠁥󠁮󠁧󠁿"].map((emoji) => [`a${emoji}${emoji}`, 5]),
])("textwidth %j", (text, width) => {
  expect(run(["tput", "textwidth", text], { env: { TERM: undefined } })).toEqual(success(`${width}\n`));
});

/** Prints each code point's wcwidth as a letter, from a for -1. wc -L adds up the same numbers. */
const WCWIDTH = `#define _XOPEN_SOURCE 700
#include <locale.h>
#include <stdio.h>
#include <wchar.h>
int main(void) { if (!setlocale(LC_ALL, "C.UTF-8")) return 1; for (int c = 0; c < 0x110000; c++) putchar('b' + wcwidth(c)); }`;

test("every character that glibc and Bun both know has glibc's width", () => {
  const cwd = folder({ "widths.c": WCWIDTH });
  const { out } = run(["sh", "-c", "gcc widths.c && ./a.out"], { cwd });
  const known = [...out]
    .map((letter, code) => ({
      code,
      glibc: letter.charCodeAt(0) - "b".charCodeAt(0),
      text: String.fromCodePoint(code),
    }))
    .filter(({ glibc, text }) => glibc >= 0 && !/[\p{Cn}\p{Cs}]/u.test(text));
  expect(known.length).toBeGreaterThan(280_000);
  const wrong = known.filter(({ glibc, text }) => textWidth(utf8(text)) !== glibc);
  expect(wrong.map(({ code }) => code.toString(16))).toEqual([]);
});

// biome-ignore format: a list of short words reads better packed
const WORDS = [
  "हिन्दी", "தமிழ்", "বাংলা", "ภาษาไทย", "ខ្មែរ", "မြန်မာ", "العَرَبِيَّة", "עִבְרִית", "한국어", "한국어".normalize("NFD"), "日本語ｶﾅ",
  "Tiếng Việt".normalize("NFD"), "co\u00adop", "a\tb", "😀!",
];

test("words take the columns that wc -L counts, and that tmux's cursor moves", async () => {
  const cwd = folder();
  await Bun.write(`${cwd}/words`, `${WORDS.join("\n")}\n`);
  const each = 'printf "%s\\n" "$word" | wc -L >>counted; printf "\\r%s" "$word"; tput --timeout 20 cursor >>moved';
  using tmux = new Tmux(["sh", "-c", `cd ${cwd}; while read -r word; do ${each}; done <words; echo ended; sleep 60`]);
  await tmux.shows(/ended/);
  const widths = tput(WORDS.flatMap((word) => ["textwidth", word])).out;
  expect(await Bun.file(`${cwd}/counted`).text()).toBe(widths);
  expect((await Bun.file(`${cwd}/moved`).text()).replace(/^0 /gm, "")).toBe(widths);
});
