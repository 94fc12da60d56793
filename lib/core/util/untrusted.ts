/** Readers for values that a page supplied. Each gives undefined, or an empty value, for the wrong type. */

export type Fields = Readonly<Record<string, unknown>>;

const MAX_TEXT_LENGTH = 300;
const MAX_SPARSE_LIST_LENGTH = 1000;

export function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

/** A message's array may have holes, and then any length at no cost to its sender. */
export function listOf(value: unknown): readonly unknown[] {
  if (!Array.isArray(value)) return [];
  return value.includes(undefined) ? Array.from(value.slice(0, MAX_SPARSE_LIST_LENGTH)) : value;
}

export function dig(value: unknown, ...path: (string | number)[]): unknown {
  return path.reduce((inner, key) => fieldsOf(inner)[key], value);
}

export function numberOf(value: unknown, unit = 1): number | undefined {
  return typeof value === 'number' && Number.isFinite(value) ? value / unit : undefined;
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
