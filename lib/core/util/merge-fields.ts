import { dequal } from 'dequal';

/**
 * A three-way merge that takes each field from the side that has changed it. If both sides have changed a field, and
 * differently, `ours` wins and the field is listed in `clashes`.
 */
export function mergeFields<Item extends object>(
  base: Item | undefined,
  ours: Item,
  theirs: Item,
): { merged: Item; clashes: (keyof Item)[] } {
  const merged = { ...theirs };
  const clashes: (keyof Item)[] = [];
  for (const field of Object.keys({ ...base, ...ours }) as (keyof Item)[]) {
    if (dequal(ours[field], base?.[field]) || dequal(ours[field], theirs[field])) continue;
    if (!dequal(theirs[field], base?.[field])) clashes.push(field);
    if (ours[field] === undefined) delete merged[field];
    else merged[field] = ours[field];
  }
  return { merged, clashes };
}
