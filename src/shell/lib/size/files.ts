// This folder's shell code, as text.
import size from "./size.sh" with { type: "text" };
import stream from "./stream.sh" with { type: "text" };
import tools from "./tools.sh" with { type: "text" };
import window from "./window.sh" with { type: "text" };

export { size, stream, tools, window };
