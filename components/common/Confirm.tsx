import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';

interface Props {
  label: string;
  /** The label of the second button, which says what will be lost. */
  confirmation: string;
  onConfirm(): void;
}

/** A button for a step that cannot be undone. Pressing it shows a second button, which confirms the step. */
export function Confirm({ label, confirmation, onConfirm }: Props): VNode {
  const [isAsking, setIsAsking] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const confirm = (): void => {
    setIsAsking(false);
    opener.current?.focus();
    onConfirm();
  };
  return (
    <div class="button-row">
      <button ref={opener} type="button" class="button" aria-expanded={isAsking} onClick={() => setIsAsking(!isAsking)}>
        {label}
      </button>
      {isAsking && (
        <button type="button" class="button danger" onClick={confirm}>
          {confirmation}
        </button>
      )}
    </div>
  );
}
