// This folder's shell code, as text.
import helpers from "./helpers.sh" with { type: "text" };
import print from "./print.sh" with { type: "text" };
import words from "./words.sh" with { type: "text" };

export { helpers, print, words };
