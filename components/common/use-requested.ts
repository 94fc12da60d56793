import { useEffect, useState } from 'preact/hooks';

const DEFAULT_TIMEOUT_MS = 1000;

/**
 * Returns the value that the user asked for while the player catches up, so that quick key presses build on each
 * other. After the timeout it returns the actual value again, even if the player refused the request.
 */
export function useRequested<Value>(actual: Value, timeoutMs = DEFAULT_TIMEOUT_MS): [Value, (value: Value) => void] {
  const [request, setRequest] = useState<{ value: Value }>();
  useEffect(() => {
    const timer = request && setTimeout(() => setRequest(undefined), timeoutMs);
    return () => clearTimeout(timer);
  }, [request]);
  return [request ? request.value : actual, (value) => setRequest({ value })];
}
