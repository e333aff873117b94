// Enter gives what the screen shows, and typing all that an item shows chooses it: random menus, against a model.
import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { answered, DOWN, EACH_BUILD, EACH_SHELL, END, HOME, onScreen, UP } from "../support/asking.js";
import { folder, seeded, utf8, waitUntil } from "../support/run.js";
import { command } from "../support/shells.js";

const WORDS = "prod preprod production us US Austria ksh bash j1 feature/login-page page b m 31 a*[ один Один".split(
  " ",
);
const PLAIN_WORDS = WORDS.filter((word) => !/[jk]/.test(word));
const [PAGE, TICK_ALL, BACKSPACE, ESCAPE] = [4, "\x01", "\x7f", "\x1b"];

/** Ways to write the same visible text: as tput, `grep --color` and `ls --hyperlink` do. */
const DRESSES = [
  (text) => text,
  (text, id) => `\x1b[38;5;${id}m${text}\x1b(B\x1b[m`,
  (text) => `${text.slice(0, 1)}\x1b[01;31m\x1b[K${text.slice(1)}\x1b[m\x1b[K`,
  (text, id) => `\x1b]8;;file:///prod/${id}\x1b\\${text}\x1b]8;;\x07`,
];

/** What a menu should show and give. An item has the `text` that is shown, and the `bytes` that are given. */
class Model {
  filter = "";
  unfilteredMark = 0;

  constructor(items, isMany, start) {
    Object.assign(this, { items, isMany, matches: items });
    const named = items.filter(({ bytes }) => bytes === start.bytes);
    this.ticked = new Set(isMany ? named : []);
    this.mark = isMany ? 0 : items.indexOf(named[0]);
  }

  narrow(filter) {
    if (this.filter === "") this.unfilteredMark = this.mark;
    const [whole, lower] = [filter.trim(), filter.trim().toLowerCase()];
    const holdsWords = ({ text }) => lower.split(" ").every((word) => text.toLowerCase().includes(word));
    const rank = ({ text }) => (text === whole) + (text.toLowerCase() === lower) + text.toLowerCase().startsWith(lower);
    this.matches = this.items.filter(holdsWords).sort((a, b) => rank(b) - rank(a));
    Object.assign(this, { filter, mark: filter === "" ? this.unfilteredMark : 0 });
  }

  toggle(items) {
    const areAllTicked = items.every((item) => this.ticked.has(item));
    for (const item of items) this.ticked[areAllTicked ? "delete" : "add"](item);
  }

  press(key) {
    const count = this.matches.length;
    const places = { [DOWN]: this.mark + 1, [UP]: this.mark - 1, [HOME]: 0, [END]: -1 };
    const jAndKMove = this.filter === "" && !this.items.some(({ text }) => /[jk]/i.test(text));
    if (jAndKMove) Object.assign(places, { j: places[DOWN], k: places[UP] });

    if (key in places) this.mark = (places[key] + count) % (count || 1);
    else if (key === " " && this.isMany) this.toggle(this.matches.slice(this.mark, this.mark + 1));
    else if (key === TICK_ALL) this.toggle(this.matches);
    else if (key === ESCAPE) this.narrow("");
    else if (key === BACKSPACE) this.narrow(this.filter.slice(0, -1));
    else if (this.filter !== "" || key !== " ") this.narrow(this.filter + key);
  }

  /** Whether the screen ends with this menu: its filter, a page that has the mark, and the count of ticks. */
  isOn(screen, question) {
    const box = (item) => (this.isMany ? `[${this.ticked.has(item) ? "x" : " "}] ` : "");
    const rows = this.matches.map((item, place) => `${place === this.mark ? "›" : " "} ${box(item)}${item.text}`);
    const [prompt, ...shown] = screen.slice(screen.lastIndexOf(question)).split("\n");
    const hints = shown.pop() ?? "";
    const hasPage =
      rows.length === 0
        ? shown.join() === "  (nothing matches)"
        : shown.length >= Math.min(PAGE, rows.length) && rows.join().includes(shown.join()) && /›/.test(shown.join());
    const hasCount = hints.includes("Esc") && (!this.isMany || hints.startsWith(`${this.ticked.size} ticked`));
    return prompt === `${question} ${this.filter}`.trim() && hasPage && hasCount;
  }

  answer() {
    const chosen = this.isMany ? this.items.filter((item) => this.ticked.has(item)) : [this.matches[this.mark]];
    return chosen.map(({ bytes }) => bytes).join("\n");
  }
}

function randomMenu(random, number, knowsAllCases) {
  const words = (number % 3 === 2 ? PLAIN_WORDS : WORDS).filter((word) => knowsAllCases || word !== "Один");
  const items = Array.from({ length: 3 + random(20) }, (_, id) => {
    const text = random(4) ? random.pick(words) : `${random.pick(words)} ${random.pick(words)}`;
    return { text, bytes: random.pick(DRESSES)(text, id) };
  });
  items.splice(random(items.length), 0, { ...random.pick(items) });
  const [isMany, start, question] = [number % 2 === 1, random.pick(items), `Q${number}?`];
  const options = [...(isMany ? ["--many"] : []), "--default", start.bytes];
  const call = command(["tput_choose", ...options, "v", question, ...items.map(({ bytes }) => bytes)]);
  return { question, call, model: new Model(items, isMany, start) };
}

function randomKeys(random, { items, isMany, filter }) {
  const word = random.pick(random.pick(items).text.split(" "));
  const piece = word.slice(random(word.length)).slice(0, 1 + random(3));
  const choices = [[DOWN], [UP], [DOWN, DOWN], [random.pick([HOME, END])], [" "], [random.pick([..."jkbmpor"])]];
  if (isMany) choices.push([TICK_ALL], [" "]);
  if (filter !== "") choices.push([BACKSPACE], [ESCAPE], [ESCAPE]);
  return random.pick([...choices, [...piece], [...piece.replace(/[a-z]/g, (letter) => letter.toUpperCase())]]);
}

test.each(EACH_SHELL)("in $label, a menu shows what its keys mean, and gives what it shows", async (shell) => {
  const random = seeded(`menus in ${shell.label}`);
  const cwd = folder();
  // The portable file is given busybox's grep, which knows the cases of ASCII alone.
  const menus = Array.from({ length: 8 }, (_, number) => randomMenu(random, number, !shell.isPortable));
  const script = menus.map(({ call }, number) => `${call}; printf %s "$v" >${number}`).join("\n");
  using screen = onScreen(shell, utf8(`${script}\necho over`), { cols: 90, rows: PAGE + 3, cwd });

  for (const { question, model } of menus) {
    const press = (keys) => {
      for (const key of keys) model.press(key);
      screen.type(keys.join(""));
      const describe = () => `${JSON.stringify(model)} on:\n${screen.all()}`;
      return waitUntil(() => model.isOn(screen.all(), question), describe);
    };
    await press([]);
    if (!model.isMany) {
      const { text } = random.pick(model.items);
      for (const key of text) await press([key]);
      expect(screen.all()).toContain(`\n› ${text}\n`);
      await press([ESCAPE]);
    }
    for (let turn = 0; turn < 10; turn++) await press(randomKeys(random, model));
    if (model.matches.length === 0) await press([ESCAPE]);
    screen.type("\r");
  }

  await screen.has(/over$/);
  const answers = menus.map((_, number) => readFileSync(`${cwd}/${number}`, "utf8"));
  expect(answers).toEqual(menus.map(({ model }) => model.answer()));
});

const SCRAPS = [
  ..."a|b c|m|[|]|;|1|\\|\t|\r|\x07|\x08|\x0f|\x7f|\x1b|\x1b[|\x1b[1m|\x1b[38:5:1m|\x1b[2J|\x1b[?25l|\x1b(B|\x1b7".split(
    "|",
  ),
  ..."\x1b]0;title\x07|\x1b]8;;url\x1b\\|\x1bPdata\x1b\\|\xe9|\x9b|\xc2\x9b|\xe6\x97".split("|"),
  ...["é", "日", "🚀"].map(utf8),
];

// sed works out what the items show, for its speed, and the shell what a question shows.
test.each(EACH_BUILD)("in $label, an item shows just what the same text shows as a question", async (shell) => {
  const random = seeded(`scraps in ${shell.label}`);
  const texts = Array.from({ length: 150 }, () => `<${Array.from({ length: 5 }, () => random.pick(SCRAPS)).join("")}`);
  const script = command(["tput_choose", "v", `${texts.join("\n")}\nReady`, ...texts]);
  const { shown } = await answered(shell, script, "1\r", { env: { ACCESSIBLE: "1" } });
  // What ends a style shows nothing.
  const lines = shown.replaceAll("\x1b[m", "").replaceAll("\x1b(B", "").replaceAll("\x0f", "").split("\r\n");
  const items = lines.slice(texts.length + 1, 2 * texts.length + 1).map((line) => line.replace(/^ +\d+\) /, ""));
  expect(items.map((item, at) => [texts[at], item])).toEqual(texts.map((text, at) => [text, lines[at]]));
});
