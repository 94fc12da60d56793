import { dequal } from 'dequal';

/** Each field from the side that has changed it. Where both have, and differently, it is ours and counts as a clash. */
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
