// A terminal that answers as a test tells it to.
import { Pty } from "./pty.js";

const ESC = "\x1b";
const QUERY = new RegExp(`${ESC}\\[6n|${ESC}\\[>q|${ESC}\\]1[01];\\?|${ESC}\\[9999;9999H|${ESC}8`, "g");

export const PLAIN = { "[6n": "\x1b[5;10R", corner: "\x1b[33;111R" };
export const DARK = {
  ...PLAIN,
  "]10;?": "\x1b]10;rgb:ffff/ffff/ffff\x07",
  "]11;?": "\x1b]11;rgb:1e1e/1e1e/2e2e\x1b\\",
  "[>q": "\x1bP>|XTerm(379)\x1b\\",
};

/**
 * Runs a bash script on its own controlling terminal, with standard output apart.
 * `typed` is there before it starts. `later` is a list of what comes once the terminal is no longer in line mode, with
 * a number for a pause. `pause` is the time before each reply, or with `bytewise` before each byte.
 */
export async function talk(script, replies, { env, typed = "", later = [], pause = 0, bytewise = false } = {}) {
  using pty = new Pty();
  const before = pty.state().modes;
  pty.type(typed);
  const pending = [...later];
  let [seen, inCorner] = [0, false];
  const answer = async (shown) => {
    if (pending.length > 0 && pty.stty("-a").includes("-icanon")) {
      for (const item of pending.splice(0)) await (typeof item === "number" ? Bun.sleep(item) : pty.type(item));
    }
    for (const [query] of [...shown.matchAll(QUERY)].slice(seen)) {
      seen++;
      inCorner = query.endsWith("H") || (inCorner && query !== "\x1b8");
      const reply = replies[inCorner && query.endsWith("n") ? "corner" : query.slice(1)] ?? "";
      for (const piece of bytewise ? reply : [reply]) {
        if (pause) await Bun.sleep(pause);
        pty.type(piece);
      }
    }
  };
  const argv = pty.controlling(["bash", "-c", script]);
  const { status, out, shown } = await pty.run(argv, { env, stdin: pty.fd, stderr: pty.fd }, answer);
  const { modes, size } = pty.state();
  return { status, out, shown, size, modesKept: modes === before, left: pty.unread() };
}
