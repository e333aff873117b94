// How `-S` accounts for errors, for the engine and the native front alike.
import { errorStatus, Status } from "../session/status";

/** Counts the lines on which a command has failed. */
export class Tally {
  private failedLines = 0;
  private lastFailedLine = 0;

  note(status: number, line: number): void {
    if (status === Status.Ok || line === this.lastFailedLine) return;
    this.lastFailedLine = line;
    this.failedLines++;
  }

  /** The status of the whole run. */
  get status(): number {
    return this.failedLines === 0 ? Status.Ok : errorStatus(this.failedLines);
  }
}

/** The message of an error that ends the run. */
export function onLine(message: string, line: number): string {
  return `${message} on line ${line}`;
}
