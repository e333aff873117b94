// How a helper picks among the busiest calls. Shells differ so much in what is slow that each has its own way.
import type { Bytes } from "../../terminfo/bytes";
import type { Dialect } from "../quote";
import { define, FAIL, own } from "./namespace";
import { type Arm, guarded, type Sink, SKIP_QUIET, SMALL_NUMBER, USUAL, type UsualCalls } from "./usual";

const BUSIEST = USUAL.slice(0, USUAL.indexOf("cols"));
const FIRST_STAGE_ARMS = 4;
/** Gives up under `nocasematch`, where `SC` would be taken for `sc`. */
const MIND_CASE = "case A in a) \\return 1;; esac";

interface Helper {
  /** Starts the names of its functions. */
  readonly prefix: string;
  readonly sink: Sink;
  /** How many arguments come before the command line. */
  readonly skipped: number;
  /** What to run for any other call. */
  readonly otherwise: Bytes;
}

export interface Dispatch {
  readonly code: Bytes;
  /** What `code` calls for the busiest calls. */
  readonly functions: readonly Bytes[];
  /** What it calls for others, which can be loaded later. */
  readonly later: Readonly<Record<string, Bytes>>;
}

type Dispatcher = (calls: UsualCalls, helper: Helper) => Dispatch;

/** `at` is the position of the capability's name. */
function armsAt(calls: UsualCalls, sink: Sink, at: number): Arm[] {
  return BUSIEST.flatMap((name) => calls.arm(name, sink, at + 1) ?? []);
}

/** What `$#` and the capability's name make together. */
function countAndName({ name, parameters }: Arm, at: number): Bytes {
  return `${at + parameters}${name}`;
}

function choice(word: Bytes, arms: readonly Bytes[], otherwise: Bytes): Bytes {
  return [`case ${word} in`, ...arms, `*) ${otherwise};; esac`].join("\n");
}

/** In dash and busybox everything is cheap, so the arms are simply written in place. */
const inPlace: Dispatcher = (calls, { prefix, sink, skipped, otherwise }) => {
  const at = skipped + 1;
  const rest = `${own(`${prefix}rest`)} "$@"`;
  const arms = armsAt(calls, sink, at).map((arm) => `${countAndName(arm, at)}) ${guarded(arm, at + 1, rest)};;`);
  return { code: choice(`$#\${${at}-}`, arms, rest), functions: [], later: { [`${prefix}rest`]: otherwise } };
};

/** In zsh a function call or a `case` is dear and an arm is free, so one `case` has every call, with and without `-q`. */
const oneCase: Dispatcher = (calls, { sink, skipped, otherwise }) => {
  const positions = [1, 2, 3, 4].map((offset) => skipped + offset);
  const pattern = (words: readonly Bytes[]): Bytes =>
    [skipped + words.length, ...positions.map((_, index) => words[index] ?? "")].join("/");
  const arms = [[], ["-q"]].flatMap((options) =>
    armsAt(calls, sink, skipped + options.length + 1).map(({ name, parameters, code }) => {
      const numbers = Array<Bytes>(parameters).fill(`(${SMALL_NUMBER})`);
      return `${pattern([...options, name, ...numbers])}) ${code};;`;
    }),
  );
  const colours = calls
    .colours("setaf", sink)
    .map(([name, code]) => `${pattern(["setaf", name])}|${pattern(["-q", "setaf", name])}) ${code};;`);
  const word = ["$#", ...positions.map((position) => `$${position}`)].join("/");
  return { code: choice(word, [...arms, ...colours], otherwise), functions: [], later: {} };
};

/** bash copies a function's whole body on each call, so there the arms are spread over several short functions. */
const inStages: Dispatcher = (calls, { prefix, sink, skipped, otherwise }) => {
  const at = skipped + 1;
  const call = (name: string): Bytes => `${own(prefix + name)} "$@"`;
  const arms = armsAt(calls, sink, at);
  const line = (arm: Arm): Bytes => `${countAndName(arm, at)}) ${arm.parameters ? call(arm.name) : arm.code};;`;
  const stage = (chosen: readonly Arm[], next: string): Bytes => choice(`$#\${${at}-}`, chosen.map(line), call(next));
  const colours = calls
    .colours("setaf", sink)
    .flatMap(([name, code]) => (name.includes("-") ? [] : `${name}) ${code};;`));
  const withParameters = arms.filter(({ parameters }) => parameters > 0);
  return {
    code: stage(arms.slice(0, FIRST_STAGE_ARMS), "more"),
    functions: [
      ...withParameters.map((arm) =>
        define(own(prefix + arm.name), guarded(arm, at + 1, arm.name === "setaf" ? call("named") : FAIL)),
      ),
      define(own(`${prefix}more`), skipped ? MIND_CASE : SKIP_QUIET, stage(arms, "rest")),
    ],
    later: { [`${prefix}named`]: choice(`$${at + 1}`, colours, call("rest")), [`${prefix}rest`]: otherwise },
  };
};

export function dispatcherFor(dialect: Dialect): Dispatcher {
  return { sh: inPlace, zsh: oneCase, bash: inStages }[dialect];
}
