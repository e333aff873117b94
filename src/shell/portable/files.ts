// This folder's shell code, as text.
import commands from "./commands.sh" with { type: "text" };
import guess from "./guess.sh" with { type: "text" };
import handOver from "./hand-over.sh" with { type: "text" };
import interrupt from "./interrupt.sh" with { type: "text" };
import keys from "./keys.sh" with { type: "text" };
import load from "./load.sh" with { type: "text" };
import looks from "./looks.sh" with { type: "text" };
import modeStrings from "./mode-strings.sh" with { type: "text" };
import motionStrings from "./motion-strings.sh" with { type: "text" };
import nameBytes from "./name-bytes.sh" with { type: "text" };
import otherTput from "./other-tput.sh" with { type: "text" };
import screen from "./screen.sh" with { type: "text" };
import serve from "./serve.sh" with { type: "text" };
import shortcut from "./shortcut.sh" with { type: "text" };
import styleStrings from "./style-strings.sh" with { type: "text" };
import styles from "./styles.sh" with { type: "text" };
import terminals from "./terminals.sh" with { type: "text" };
import text from "./text.sh" with { type: "text" };

export {
  commands,
  guess,
  handOver,
  interrupt,
  keys,
  load,
  looks,
  modeStrings,
  motionStrings,
  nameBytes,
  otherTput,
  screen,
  serve,
  shortcut,
  styleStrings,
  styles,
  terminals,
  text,
};
