export enum Status {
  Ok = 0,
  /** A false flag, a string that the terminal lacks, or no answer. */
  Absent = 1,
  Usage = 2,
  UnknownTerminal = 3,
  UnknownCapability = 4,
  Highest = 255,
}

/** The status for an errno or, under `-S`, for a number of lines with errors. */
export function errorStatus(number: number): number {
  return Math.min(Status.UnknownCapability + number, Status.Highest);
}

/** Input that a command will not act on. */
export class Refusal extends Error {
  readonly status: Status;
  /** A line that says what to do. */
  readonly hint: string | undefined;

  constructor(status: Status, message: string, hint?: string) {
    super(message);
    this.status = status;
    this.hint = hint;
  }
}
