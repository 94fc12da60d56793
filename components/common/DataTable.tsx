import type { ComponentChildren, VNode } from 'preact';
import { useFirst } from './use-first';

const PAGE = 100;

interface Props<Item> {
  label: string;
  headings: readonly string[];
  items: readonly Item[];
  cellsOf(item: Item): ComponentChildren[];
}

export function DataTable<Item>({ label, headings, items, cellsOf }: Props<Item>): VNode {
  const [shown, more] = useFirst(items, PAGE);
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
