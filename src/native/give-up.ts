// How the native front leaves a call to the engine.

/** Its message names the part of the call that the front cannot answer. */
export class NeedsEngine extends Error {}

export function giveUp(what: string): never {
  throw new NeedsEngine(what);
}
