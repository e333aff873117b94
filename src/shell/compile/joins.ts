// Shell has no goto, so the compiler needs to know where the arms of each branch meet again.
import type { Step } from "../../terminfo/program";
import { Op } from "../../terminfo/tokens";

export class Joins {
  private readonly found = new Map<Step, Step | undefined>();

  /** The first step that every way on from `step` passes; undefined for the end. */
  of(step: Step): Step | undefined {
    if (step.op !== Op.Then) return step.next;
    if (this.found.has(step)) return this.found.get(step);
    let [one, other] = [step.next, step.otherwise];
    // Steps only link forwards, so advancing whichever is behind finds the first that they share.
    while (one && other && one !== other) {
      if (one.at < other.at) one = this.of(one);
      else other = this.of(other);
    }
    const join = one && other;
    this.found.set(step, join);
    return join;
  }
}
