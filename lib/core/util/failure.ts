import { logError } from './log';

/** A failure as plain data, which can be sent between frames, the background and the panel. */
export interface Fault {
  code: string;
  detail: string;
}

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

/** Any error that is not a `Failure` is logged, and gets the code `unexpected`. */
export function faultOf(error: unknown): Fault {
  if (error instanceof Failure) return { code: error.code, detail: error.detail };
  logError(error);
  return { code: 'unexpected', detail: error instanceof Error ? error.message : String(error) };
}

/** For `promise.catch(failWith(code))`: logs the cause, and throws a `Failure` that the user can read. */
export function failWith(code: string): (cause: unknown) => never {
  return (cause) => {
    logError(cause);
    throw new Failure(code);
  };
}
