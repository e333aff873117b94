import { describe, expect, test } from "bun:test";
import { encode, holding } from "../support/entries.js";
import { folder, ROOT, run, tput } from "../support/run.js";
import { Tmux } from "../support/tmux.js";

const SHARE = `${ROOT}/dist/share`;

const SETUPS = [
  ["bash, installed", ["bash", "--norc"], `. ${SHARE}/bash-completion/completions/tput`],
  ["bash, --completions", ["bash", "--norc"], 'eval "$(tput --completions bash)"'],
  ["zsh, installed", ["zsh", "-f"], `fpath=(${SHARE}/zsh/site-functions $fpath); autoload compinit; compinit -u -D`],
  ["zsh, --completions", ["zsh", "-f"], 'eval "$(tput --completions zsh)"'],
];

/** What is typed, and the one word that completes it. */
const UNIQUE = [
  ["tput civ", "tput civis"],
  ["tput longn", "tput longname"],
  ["tput --pal", "tput --palette"],
  ["tput --portable scr", "tput --portable screen"],
  ["tput --portable run sty", "tput --portable run style"],
  ["tput --shell z", "tput --shell zsh"],
  ["tput --completions=f", "tput --completions=fish"],
  ["tput --describe cno", "tput --describe cnorm"],
  ["tput -T xterm-88", "tput -T xterm-88color"],
  ["tput -Txterm-88", "tput -Txterm-88color"],
  ["tput --term=xterm-88", "tput --term=xterm-88color"],
  ["tput -T att4410 pl", "tput -T att4410 pln"],
  ["tput -qTatt4410 pl", "tput -qTatt4410 pln"],
  ["tput setaf mag", "tput setaf magenta"],
  ["tput setaf dodg", "tput setaf dodgerblue"],
  ["tput bold setab bright-y", "tput bold setab bright-yellow"],
  ["tput cup 1 2 civ", "tput cup 1 2 civis"],
  ["tput setaf red civ", "tput setaf red civis"],
  ["tput --soft r", "tput --soft reset"],
  ["tput fit ce", "tput fit center"],
  ["tput fit left co", "tput fit left cols"],
  ["tput title bold textw", "tput title bold textwidth"],
];
const FOR_HELPERS = [
  ["tput_run -q setaf mag", "tput_run -q setaf magenta"],
  ["tput_var BUN_TPUT_V", "tput_var BUN_TPUT_VARIABLE"],
  ["tput_var v bold civ", "tput_var v bold civis"],
  ["tput_prompt v -T att4410 pl", "tput_prompt v -T att4410 pln"],
  ["tput_has bold civ", "tput_has bold civis"],
  ["tput_style a=pla", "tput_style a=plain"],
  ["tput_style a=red b=mag", "tput_style a=red b=magenta"],
  ["tput_enter screen hi", "tput_enter screen hide-cursor"],
  ["tput_with screen ke", "tput_with screen keys"],
  ["tput_without hi", "tput_without hide-cursor"],
  ["tput_without keys -- tput_shad", "tput_without keys -- tput_shadow"],
  ["tput_enter inl", "tput_enter inline"],
  ["tput_confirm --default y", "tput_confirm --default yes"],
  ["tput_choose BUN_TPUT_V", "tput_choose BUN_TPUT_VARIABLE"],
  ["tput_choose --many --li", "tput_choose --many --lines"],
  ["tput_choose --default a --many BUN_TPUT_V", "tput_choose --default a --many BUN_TPUT_VARIABLE"],
  ["tput_input --sec", "tput_input --secret"],
  ["tput_input --secret BUN_TPUT_V", "tput_input --secret BUN_TPUT_VARIABLE"],
  ["tput_spin Work -- tput_shad", "tput_spin Work -- tput_shadow"],
  ["tput_spin Work tput_shad", "tput_spin Work tput_shadow"],
  ["tput_key BUN_TPUT_V", "tput_key BUN_TPUT_VARIABLE"],
  ["tput_key --timeout 1 BUN_TPUT_V", "tput_key --timeout 1 BUN_TPUT_VARIABLE"],
  ["tput_print und", "tput_print underline"],
  ["tput_print dodg", "tput_print dodgerblue"],
  ["tput_style a=dodg", "tput_style a=dodgerblue"],
  ["tput_print -n mag", "tput_print -n magenta"],
];
const NOTHING = ["tput -Tvt52 civ", "tput cup 1 civ", "tput pl", "tput --soft civ", "tput title civ"];

async function start(argv, setup) {
  const tmux = new Tmux(argv, { lines: 60, env: { HOME: folder() } });
  tmux.type(`${setup}; PS1='> '; clear`, "Enter");
  await tmux.shows(/^>$/);
  return tmux;
}

/** The mark is typed after Tab, so it shows that completion has finished. */
async function pressTab(tmux, typed, ...keys) {
  tmux.type("", "C-u", "C-l");
  await tmux.shows(/^>$/);
  tmux.type(typed, "Tab", ...keys);
  tmux.type("@");
  return tmux.shows(/@/);
}

describe.each(SETUPS)("%s", (name, argv, setup) => {
  test("Tab completes", async () => {
    using tmux = await start(argv, setup);
    for (const [typed, completed] of UNIQUE) expect(await pressTab(tmux, typed)).toBe(`> ${completed} @`);
    for (const typed of NOTHING) expect((await pressTab(tmux, typed)).split("\n")[0]).toBe(`> ${typed}@`);
  });

  test("Tab completes the helpers' arguments", async () => {
    using tmux = await start(argv, `${setup}; . ${SHARE}/tput/tput.sh; BUN_TPUT_VARIABLE=1`);
    for (const [typed, completed] of FOR_HELPERS) expect(await pressTab(tmux, typed)).toBe(`> ${completed} @`);
    expect(await pressTab(tmux, "tput_print 'bold on cy")).toStartWith("> tput_print 'bold on cyan");
    expect(await pressTab(tmux, "tput_print 'bold on dodg")).toStartWith("> tput_print 'bold on dodgerblue");
    expect(await pressTab(tmux, "tput_style a='bold on cy")).toMatch(
      /^> tput_style a=('bold on cyan|bold\\ on\\ cyan)/,
    );
    expect(await pressTab(tmux, "tput_key --t")).toStartWith("> tput_key --timeout");
    expect((await pressTab(tmux, "tput_print bold und")).split("\n")[0]).toBe("> tput_print bold und@");
    expect(await pressTab(tmux, "tput -S < /etc/passw")).toStartWith("> tput -S < /etc/passwd");
  });

  test("Tab lists the choices, and in zsh summaries and hints", async () => {
    using tmux = await start(argv, setup);
    if (name.startsWith("bash")) return expect(await pressTab(tmux, "tput cu", "Tab")).toMatch(/cub .* cup .*cub1 /s);
    expect(await pressTab(tmux, "tput cu")).toMatch(/cup +-- move the cursor to a row/);
    expect(await pressTab(tmux, "tput --s")).toMatch(/--soft +-- make reset keep/);
    expect(await pressTab(tmux, "tput cup 1 ")).toContain("column (cup: move the cursor");
  });
});

describe.each([
  ["installed", `set fish_complete_path ${SHARE}/fish/vendor_completions.d`],
  ["--completions", "tput --completions fish | source"],
])("fish, %s", (_, setup) => {
  const offers = (line) => run(["fish", "--no-config", "-c", `${setup}; complete -C '${line}'`]);

  test.each(UNIQUE)("%s", (typed, completed) => {
    const { out, err } = offers(typed);
    expect([out.split(/[\t\n]/)[0], err]).toEqual([completed.split(" ").at(-1), ""]);
  });

  test("summaries show, and what the terminal lacks does not", () => {
    expect(offers("tput civ").out).toBe("civis\thide the cursor\n");
    for (const typed of NOTHING.slice(0, 2)) expect(offers(typed).out).toBe("");
  });
});

test("only names that need no quoting are offered, and only those that fit", () => {
  const env = holding(encode({ Xa: "a", "X$(b)": "b", "X c": "c", "X\x1b": "d", bold: "e" }));
  expect(tput("--complete -- X", { env }).out).toBe("Xa\tan extension of this entry\n");
});
