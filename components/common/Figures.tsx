import type { VNode } from 'preact';

/** A few values that are read at a glance. */
export function Figures({ items }: { items: readonly (readonly [name: string, value: string])[] }): VNode {
  return (
    <dl class="figures">
      {items.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
