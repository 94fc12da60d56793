/** Finds the lists of a JSON document, wherever they are. */

import { languageTag } from '@/lib/core/transcript/language';
import { languageName } from '@/lib/core/util/languages';
import { type Fields, fieldsOf } from '@/lib/core/util/untrusted';
import { isStartKey } from './columns';

/** Only the innermost keys say what a list holds. */
const MAX_PATH_LENGTH = 200;

export interface JsonList {
  /** The keys that lead to the list, such as `data/paragraphs/cues`. The indexes of lists are left out. */
  path: string;
  items: readonly unknown[];
  /** The object that holds the list. */
  owner: Fields;
}

/** Turns `{start: [0, 2], text: ['a', 'b']}` into a list of objects. Returns undefined for any other object. */
function transpose(fields: Fields): Fields[] | undefined {
  const columns = Object.entries(fields).filter(
    (entry): entry is [string, unknown[]] => Array.isArray(entry[1]) && typeof entry[1][0] !== 'object',
  );
  const rows = columns.find(([key]) => isStartKey(key))?.[1];
  const even = columns.filter(([, values]) => values.length === rows?.length);
  if (even.length < 2) return undefined;
  return rows?.map((_, row) => Object.fromEntries(even.map(([key, values]) => [key, values[row]])));
}

/** Some serialisers write a list as an object whose keys are the items' numbers. */
function numberedValues(fields: Fields): unknown[] | undefined {
  const keys = Object.keys(fields);
  return keys.length > 1 && keys.every((key) => /^\d+$/.test(key)) ? Object.values(fields) : undefined;
}

/** Visits each list, the outer ones first. The inside of a list is skipped if `visit` returns true for it. */
export function visitLists(value: unknown, visit: (list: JsonList) => boolean, path = '', owner: Fields = {}): void {
  if (typeof value !== 'object' || value === null) return;
  const fields = fieldsOf(value);
  const items = Array.isArray(value) ? value : numberedValues(fields);
  if (items) {
    if (!visit({ path, items, owner })) for (const item of items) visitLists(item, visit, path, owner);
    return;
  }
  const rows = transpose(fields);
  if (rows) visit({ path, items: rows, owner: fields });
  for (const [key, inner] of Object.entries(fields))
    visitLists(inner, visit, `${path}/${key}`.slice(-MAX_PATH_LENGTH), fields);
}

/** The language that an object names for its content. */
export function languageOf(fields: Fields): string | undefined {
  const isLanguageKey = (key: string): boolean => /^(src)?(lan|lang|language|locale)_?(code|id|tag)?$/i.test(key);
  const names = Object.keys(fields).filter(isLanguageKey);
  return names.map((key) => languageTag(fields[key])).find((tag) => tag && languageName(tag, 'en'));
}
