/** A failure that the user will read: `code` names a message under `failure` in the locale files. */
export class Failure<Code extends string = string> extends Error {
  constructor(
    readonly code: Code,
    /** Fills the `$1` of the message. */
    readonly detail = '',
  ) {
    super(detail ? `${code}: ${detail}` : code);
  }
}
