// Where each command of the registry has its handler. A file is loaded only when its command is run.
import type { Handler, Session } from "../session/session";

type Loader = () => Promise<{ bind: (session: Session, name: string) => Handler }>;

export const LOADERS: Readonly<Record<string, Loader>> = {
  clear: () => import("./clear"),
  init: () => import("./init"),
  reset: () => import("./init"),
  longname: () => import("./longname"),
  cursor: () => import("./cursor"),
  background: () => import("./layer-colour"),
  foreground: () => import("./layer-colour"),
  theme: () => import("./theme"),
  emulator: () => import("./emulator"),
  resize: () => import("./resize"),
  key: () => import("./key"),
  title: () => import("./title"),
  link: () => import("./link"),
  strip: () => import("./strip"),
  textwidth: () => import("./textwidth"),
  fit: () => import("./fit"),
};
