const MAX_RESULTS = 1000;

/** Remembers the results of a pure function. It starts afresh when it holds too many. */
export function memoised<Result extends object | string>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    if (results.size >= MAX_RESULTS) results.clear();
    const result = results.get(key) ?? compute(key);
    results.set(key, result);
    return result;
  };
}
