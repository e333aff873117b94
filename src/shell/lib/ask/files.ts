// This folder's shell code, as text.
import choose from "./choose.sh" with { type: "text" };
import confirm from "./confirm.sh" with { type: "text" };
import draw from "./draw.sh" with { type: "text" };
import helpers from "./helpers.sh" with { type: "text" };
import question from "./question.sh" with { type: "text" };
import spin from "./spin.sh" with { type: "text" };
import spinner from "./spinner.sh" with { type: "text" };
import step from "./step.sh" with { type: "text" };
import text from "./text.sh" with { type: "text" };

export { choose, confirm, draw, helpers, question, spin, spinner, step, text };
