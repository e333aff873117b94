export type TputErrorCode =
  "NO_TERM" | "UNKNOWN_TERMINAL" | "DAMAGED_ENTRY" | "UNKNOWN_CAPABILITY" | "BAD_PARAMETER" | "TOO_LARGE";

/** A failure with a known cause. Its message holds no control characters. */
export class TputError extends Error {
  override readonly name = "TputError";
  readonly code: TputErrorCode;

  constructor(code: TputErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
