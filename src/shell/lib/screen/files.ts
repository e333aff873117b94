// This folder's shell code, as text.
import enter from "./enter.sh" with { type: "text" };
import helpers from "./helpers.sh" with { type: "text" };
import input from "./input.sh" with { type: "text" };
import key from "./key.sh" with { type: "text" };
import line from "./line.sh" with { type: "text" };
import modes from "./modes.sh" with { type: "text" };
import names from "./names.sh" with { type: "text" };
import replies from "./replies.sh" with { type: "text" };
import signals from "./signals.sh" with { type: "text" };
import tty from "./tty.sh" with { type: "text" };
import wait from "./wait.sh" with { type: "text" };
import withAndWithout from "./with-and-without.sh" with { type: "text" };

export { enter, helpers, input, key, line, modes, names, replies, signals, tty, wait, withAndWithout };
