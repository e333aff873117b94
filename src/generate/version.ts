import manifest from "../../package.json";

/** The helpers tell this program from other tputs by the first word. */
export const NAME_AND_VERSION = `${manifest.name} ${manifest.version}`;
