import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';

interface Props {
  icon: LucideIcon;
  title: string;
  text?: string;
  /** Buttons for what the user can do next. */
  children?: ComponentChildren;
}

export function EmptyState({ icon: Icon, title, text, children }: Props): VNode {
  return (
    <div class="empty-state">
      <Icon aria-hidden="true" />
      <div role="status">
        <h2>{title}</h2>
        {text && <p>{text}</p>}
      </div>
      {children && <div class="actions">{children}</div>}
    </div>
  );
}
