// `--screen -- STEP STATE WORD...`: the engine's half of the tput_enter, tput_leave and tput_key of version 0.3.
// Only files that it saved, and shells that were open during an upgrade, need this directory.
import { MODE_NAMES } from "../../sequences/screen-modes";
import type { Session } from "../../session/session";
import { Refusal, Status } from "../../session/status";
import type { Bytes } from "../../terminfo/bytes";
import { quotation } from "../../terminfo/escape";
import { Unanswered } from "../../tty/device";
import { nextKey } from "./key";
import { Screen } from "./screen";
import { formatState, parseState, type ScreenState } from "./state";

type Step = (session: Session, state: ScreenState, words: readonly Bytes[]) => Status | Promise<Status>;

/** Prints the state that entering the modes `words` leads to. */
const plan: Step = ({ entryIfAny, out }, state, words) => {
  const wrong = words.find((word) => !MODE_NAMES.includes(word));
  if (wrong !== undefined) {
    throw new Refusal(Status.Usage, `unknown mode '${quotation(wrong)}'`, `use ${MODE_NAMES.join(", ")}`);
  }
  using screen = new Screen(entryIfAny);
  out.append(formatState(screen.plan(state, words)));
  return Status.Ok;
};

/** Enters what the state has and the earlier state, which is the one word, had not. */
const enter: Step = ({ entryIfAny }, { entered }, [earlier = ""]) => {
  using screen = new Screen(entryIfAny);
  screen.enter(entered.filter((name) => !parseState(earlier).entered.includes(name)));
  return Status.Ok;
};

const leave: Step = ({ entryIfAny }, state) => {
  using screen = new Screen(entryIfAny);
  screen.leave(state);
  return Status.Ok;
};

/** What is left of the time-out: nothing if there is none, and `over` once it has run out. */
function secondsUntil(deadline: number): string {
  const left = (deadline - performance.now()) / 1000;
  return left <= 0 ? "over" : Number.isFinite(left) ? left.toFixed(3) : "";
}

/** Prints `STATE:SECONDS:KEY`. With no key, it is to be called again with those seconds as its time-out. */
const key: Step = async ({ entryIfAny, settings, out }, state) => {
  // This clock started with the process, so the time that each call takes to start counts too.
  const deadline = 1000 * Number(settings.timeout ?? Number.POSITIVE_INFINITY);
  const outcome = await nextKey(entryIfAny, state, deadline);
  out.append(`${formatState(outcome.state)}:${secondsUntil(deadline)}:${outcome.key}`);
  return Status.Ok;
};

const STEPS = new Map(Object.entries({ plan, enter, leave, key }));

export async function runScreenStep(
  session: Session,
  [name = "", state = "", ...words]: readonly Bytes[],
): Promise<Status> {
  const step = STEPS.get(name);
  if (!step) throw new Refusal(Status.Usage, `--screen has no step '${quotation(name)}'`);
  try {
    return await step(session, parseState(state), words);
  } catch (error) {
    if (error instanceof Unanswered) return Status.Absent;
    throw error;
  }
}
