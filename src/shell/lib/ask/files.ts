// This folder's shell code, as text.
import choose from "./choose.sh" with { type: "text" };
import confirm from "./confirm.sh" with { type: "text" };
import cursor from "./cursor.sh" with { type: "text" };
import draw from "./draw.sh" with { type: "text" };
import drawHelper from "./draw-helper.sh" with { type: "text" };
import editor from "./editor.sh" with { type: "text" };
import editorView from "./editor-view.sh" with { type: "text" };
import filter from "./filter.sh" with { type: "text" };
import frame from "./frame.sh" with { type: "text" };
import input from "./input.sh" with { type: "text" };
import items from "./items.sh" with { type: "text" };
import job from "./job.sh" with { type: "text" };
import keeper from "./keeper.sh" with { type: "text" };
import keys from "./keys.sh" with { type: "text" };
import latest from "./latest.sh" with { type: "text" };
import looks from "./looks.sh" with { type: "text" };
import menu from "./menu.sh" with { type: "text" };
import menuView from "./menu-view.sh" with { type: "text" };
import numbered from "./numbered.sh" with { type: "text" };
import options from "./options.sh" with { type: "text" };
import output from "./output.sh" with { type: "text" };
import picks from "./picks.sh" with { type: "text" };
import processes from "./processes.sh" with { type: "text" };
import question from "./question.sh" with { type: "text" };
import questionHelpers from "./question-helpers.sh" with { type: "text" };
import reply from "./reply.sh" with { type: "text" };
import rows from "./rows.sh" with { type: "text" };
import spinner from "./spinner.sh" with { type: "text" };
import step from "./step.sh" with { type: "text" };
import stepHelpers from "./step-helpers.sh" with { type: "text" };
import text from "./text.sh" with { type: "text" };
import textTools from "./text-tools.sh" with { type: "text" };

export {
  choose,
  confirm,
  cursor,
  draw,
  drawHelper,
  editor,
  editorView,
  filter,
  frame,
  input,
  items,
  job,
  keeper,
  keys,
  latest,
  looks,
  menu,
  menuView,
  numbered,
  options,
  output,
  picks,
  processes,
  question,
  questionHelpers,
  reply,
  rows,
  spinner,
  step,
  stepHelpers,
  text,
  textTools,
};
