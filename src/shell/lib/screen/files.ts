// This folder's shell code, as text.
import away from "./away.sh" with { type: "text" };
import enter from "./enter.sh" with { type: "text" };
import foreground from "./foreground.sh" with { type: "text" };
import helpers from "./helpers.sh" with { type: "text" };
import input from "./input.sh" with { type: "text" };
import key from "./key.sh" with { type: "text" };
import line from "./line.sh" with { type: "text" };
import modeBytes from "./mode-bytes.sh" with { type: "text" };
import modes from "./modes.sh" with { type: "text" };
import names from "./names.sh" with { type: "text" };
import reader from "./reader.sh" with { type: "text" };
import replies from "./replies.sh" with { type: "text" };
import signals from "./signals.sh" with { type: "text" };
import size from "./size.sh" with { type: "text" };
import state from "./state.sh" with { type: "text" };
import takeKey from "./take-key.sh" with { type: "text" };
import tty from "./tty.sh" with { type: "text" };
import wait from "./wait.sh" with { type: "text" };
import withAndWithout from "./with-and-without.sh" with { type: "text" };

export {
  away,
  enter,
  foreground,
  helpers,
  input,
  key,
  line,
  modeBytes,
  modes,
  names,
  reader,
  replies,
  signals,
  size,
  state,
  takeKey,
  tty,
  wait,
  withAndWithout,
};
