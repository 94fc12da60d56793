/** Readers for values that a page has supplied. Each returns undefined, or an empty value, for the wrong type. */

export type Fields = Readonly<Record<string, unknown>>;

const MAX_TEXT_LENGTH = 300;
const MAX_SPARSE_LIST_LENGTH = 1000;

export function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

/** An array in a message may be sparse, and so of any length at no cost to its sender. Such an array is truncated. */
export function listOf(value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) return [];
  return value.includes(undefined) ? Array.from(value.slice(0, MAX_SPARSE_LIST_LENGTH)) : value;
}

/** The value at a path of keys, like `value?.[a]?.[b]`. */
export function dig(value: unknown, ...path: (string | number)[]): unknown {
  return path.reduce((inner, key) => fieldsOf(inner)[key], value);
}

/** A finite number, divided by `divisor` to convert its unit. */
export function numberOf(value: unknown, divisor = 1): number | undefined {
  return typeof value === 'number' && Number.isFinite(value) ? value / divisor : undefined;
}

export function booleanOf(value: unknown): boolean | undefined {
  return typeof value === 'boolean' ? value : undefined;
}

export function stringOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

/** One short line, fit to show as a title or a label. */
export function labelOf(value: unknown): string {
  return stringOf(value)
    .slice(0, MAX_TEXT_LENGTH * 4)
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, MAX_TEXT_LENGTH);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function urlOf(value: unknown, base?: string | URL): URL | undefined {
  return typeof value === 'string' && value && URL.canParse(value, base?.toString()) ? new URL(value, base) : undefined;
}
