import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';

/** A section that is rendered only while it is open. */
export function Fold({
  title,
  isOpenAtFirst = false,
  children,
}: {
  title: ComponentChildren;
  isOpenAtFirst?: boolean;
  children: ComponentChildren;
}): VNode {
  const [isOpen, setIsOpen] = useState(isOpenAtFirst);
  return (
    <details class="fold" open={isOpen} onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen && <div class="stack">{children}</div>}
    </details>
  );
}
