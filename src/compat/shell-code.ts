// The shell code that leads the helpers of earlier versions to today's.
import oldNames from "./old-names.sh" with { type: "text" };
import release1 from "./release-1.sh" with { type: "text" };
import release2 from "./release-2.sh" with { type: "text" };
import release3 from "./release-3.sh" with { type: "text" };

export const OLD_NAMES = oldNames;
export const OLD_SCREEN = release3;

/** What each of these versions asks a later executable for. */
export const BRIDGES = { "0.1": release1, "0.2": release2 };
