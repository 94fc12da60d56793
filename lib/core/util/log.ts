/** The debug log, for errors that Sidecue recovers from and so does not show. It is off unless the user turns it on. */

/** A line of a stack, as Chrome or Firefox writes it. */
const STACK_FRAME = /^(\s+at (\S.*\(|async )?|\S*@)\S*:\d+:\d+\)?$/;
const PAGE_URL = /\b(https?|file|blob|data):/;

let isOn = false;

export function setDebugLog(value: boolean): void {
  isOn = value;
}

export function isDebugLogOn(): boolean {
  return isOn;
}

function stackFramesOf({ stack = '', message }: Error): string[] {
  // Chrome starts a stack with the message, whose lines may look like frames.
  const start = message && stack.includes(`: ${message}`) ? stack.indexOf(`: ${message}`) + message.length + 2 : 0;
  return stack
    .slice(start)
    .split('\n')
    .filter((line) => STACK_FRAME.test(line) && !PAGE_URL.test(line));
}

/** An error's message may quote a page's text, a signed URL or a key, so only its name, code and stack are logged. */
function describe(error: unknown): string[] {
  if (!(error instanceof Error)) return [`a thrown ${typeof error}`];
  const { name, code } = error as Error & { code?: unknown };
  const words = [name, code].filter((word) => typeof word === 'string' && /^[a-z]+$/i.test(word));
  return [words.join(' '), ...stackFramesOf(error)];
}

/**
 * The stack of `catchSite` shows where the error was caught.
 * Errors from the browser's APIs have no stack of their own.
 */
export function logError(error: unknown, catchSite?: Error): void {
  if (!isOn) return;
  const lines = [...describe(error), 'caught', ...stackFramesOf(catchSite ?? new Error()).slice(1)];
  console.warn(`[Sidecue] ${lines.join('\n')}`);
}

/** For `promise.catch(swallow())`: logs the error, and resolves with `fallback`. */
export function swallow(): (error: unknown) => undefined;
export function swallow<Fallback>(fallback: Fallback): (error: unknown) => Fallback;
export function swallow(fallback?: unknown): (error: unknown) => unknown {
  const catchSite = isOn ? new Error() : undefined;
  return (error) => {
    logError(error, catchSite);
    return fallback;
  };
}
