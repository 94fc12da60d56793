import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';

interface Props {
  label: string;
  icon: LucideIcon;
  onClick(): void;
  /** Why the button is disabled. The button stays in the tab order, so that a screen reader can read the reason. */
  reason?: string;
  /** For a button that shows and hides something. */
  expanded?: boolean;
  pressed?: boolean;
  class?: string;
  children?: ComponentChildren;
}

export function IconButton({
  label,
  icon: Icon,
  onClick,
  reason,
  expanded,
  pressed,
  class: extraClass = '',
  children,
}: Props): VNode {
  return (
    <button
      type="button"
      class={`icon-button ${extraClass}`}
      aria-label={label}
      aria-disabled={reason ? true : undefined}
      aria-expanded={expanded}
      aria-pressed={pressed}
      title={reason ?? label}
      onClick={onClick}
    >
      <Icon aria-hidden="true" />
      {children}
    </button>
  );
}
