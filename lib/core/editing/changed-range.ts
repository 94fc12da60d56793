/** A range that was replaced: it began at `from`, and ended at `oldEnd` before the change and at `newEnd` after it. */
export interface ChangedRange {
  from: number;
  oldEnd: number;
  newEnd: number;
}

/** Returns the range between the common prefix and the common suffix of two strings or lists, compared with `===`. */
export function changedRange<Item>(before: ArrayLike<Item>, after: ArrayLike<Item>): ChangedRange {
  let from = 0;
  let oldEnd = before.length;
  let newEnd = after.length;
  while (from < oldEnd && from < newEnd && before[from] === after[from]) from++;
  while (from < oldEnd && from < newEnd && before[oldEnd - 1] === after[newEnd - 1]) {
    oldEnd--;
    newEnd--;
  }
  return { from, oldEnd, newEnd };
}
