import { useEffect, useState } from 'preact/hooks';

const PATIENCE = 1000;

/**
 * Shows what the user asked for while the player catches up, so that quick key presses build on each other.
 * After that the player's word counts again, also if it refused.
 */
export function useRequested<Value>(actual: Value, patience = PATIENCE): [Value, (value: Value) => void] {
  const [request, setRequest] = useState<{ value: Value }>();
  useEffect(() => {
    const timer = request && setTimeout(() => setRequest(undefined), patience);
    return () => clearTimeout(timer);
  }, [request]);
  return [request ? request.value : actual, (value) => setRequest({ value })];
}
