import type { ComponentChildren, VNode } from 'preact';
import { useShowMore } from './use-show-more';

const PAGE_SIZE = 100;

interface Props<Item> {
  label: string;
  headings: readonly string[];
  items: readonly Item[];
  cellsOf(item: Item): ComponentChildren[];
}

export function DataTable<Item>({ label, headings, items, cellsOf }: Props<Item>): VNode {
  const [shown, more] = useShowMore(items, PAGE_SIZE);
  return (
    <>
      <table class="data-table" aria-label={label}>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((item, row) => (
            <tr key={row}>
              {cellsOf(item).map((cell, column) => (
                <td key={headings[column]}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </>
  );
}
