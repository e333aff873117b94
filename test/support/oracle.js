import { run } from "./run.js";
import { inDash } from "./shells.js";

const MARK = "<end of call>";

/** The words that a shell makes of each call. */
function wordsOf(calls, env) {
  const script = `words() { for word; do printf '%s\\0' "$word"; done; printf '${MARK}'; }\n`;
  const { out } = inDash(script + calls.map((call) => `words ${call}`).join("\n"), { env });
  return out.split(MARK, calls.length).map((words) => words.split("\0").slice(0, -1));
}

/** What the engine gives for each call. That has `args`, and may have variables in `env` and a path in `stdin`. */
export function engineResultsOf(calls, env) {
  const input = JSON.stringify({ calls, mark: MARK }).replace(
    /[\x80-\xff]/g,
    (byte) => `\\u00${byte.charCodeAt(0).toString(16)}`,
  );
  return resultsIn(run([process.execPath, `${import.meta.dir}/engine-loop.js`], { env, input }), calls);
}

/** The same for calls that are shell text. */
export function engineResults(calls, env) {
  const asWords = wordsOf(calls, env).map((args) => ({ args }));
  return engineResultsOf(asWords, env).map((result, at) => ({ ...result, call: calls[at] }));
}

/** A script that makes each call in a form that sets `code` on a failure. `resultsIn` reads what it prints. */
export function transcript(calls, form) {
  const ending = `printf '${MARK}%s${MARK}' $code; printf '${MARK}' >&2`;
  return calls.map((call) => `code=0; ${form(call)}; ${ending}`).join("\n");
}

export function resultsIn({ out, err }, calls) {
  const [outs, errs] = [out.split(MARK), err.split(MARK)];
  return calls.map((call, at) => ({ call, status: Number(outs[2 * at + 1]), out: outs[2 * at], err: errs[at] }));
}

export const through = (program) => (call) => `${program} ${call} || code=$?`;
