/** A copy of a URL with these query parameters set. A parameter with no value is removed. */
export function withParameters(base: string | URL, parameters: Record<string, string | number | undefined>): URL {
  const url = new URL(base);
  for (const [name, value] of Object.entries(parameters)) {
    if (value === undefined) url.searchParams.delete(name);
    else url.searchParams.set(name, String(value));
  }
  return url;
}

/** The last non-empty segment of a URL's path. */
export function lastSegment({ pathname }: URL): string {
  return pathname.split('/').findLast(Boolean) ?? '';
}
