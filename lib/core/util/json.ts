/**
 * Whether two values would be saved as the same JSON. Unlike `dequal`, it treats an undefined field as absent, which
 * matters for a value that has been through a file or synced storage.
 */
export function isSameJson(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** The text of a JSON file that people may read. */
export function toJsonFile(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
