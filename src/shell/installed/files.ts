// This folder's shell code, as text.
import cache from "./cache.sh" with { type: "text" };
import define from "./define.sh" with { type: "text" };
import engine from "./engine.sh" with { type: "text" };
import fallback from "./fallback.sh" with { type: "text" };
import fields from "./fields.sh" with { type: "text" };
import fitAlone from "./fit-alone.sh" with { type: "text" };
import fitShortcut from "./fit-shortcut.sh" with { type: "text" };
import front from "./front.sh" with { type: "text" };
import frontStart from "./front-start.sh" with { type: "text" };
import interrupt from "./interrupt.sh" with { type: "text" };
import keyShortcut from "./key-shortcut.sh" with { type: "text" };
import program from "./program.sh" with { type: "text" };
import rareKeys from "./rare-keys.sh" with { type: "text" };
import refusal from "./refusal.sh" with { type: "text" };
import rows from "./rows.sh" with { type: "text" };
import serve from "./serve.sh" with { type: "text" };
import shortcuts from "./shortcuts.sh" with { type: "text" };
import sizeShortcut from "./size-shortcut.sh" with { type: "text" };
import start from "./start.sh" with { type: "text" };
import state from "./state.sh" with { type: "text" };
import strings from "./strings.sh" with { type: "text" };
import styles from "./styles.sh" with { type: "text" };
import text from "./text.sh" with { type: "text" };

export {
  cache,
  define,
  engine,
  fallback,
  fields,
  fitAlone,
  fitShortcut,
  front,
  frontStart,
  interrupt,
  keyShortcut,
  program,
  rareKeys,
  refusal,
  rows,
  serve,
  shortcuts,
  sizeShortcut,
  start,
  state,
  strings,
  styles,
  text,
};
