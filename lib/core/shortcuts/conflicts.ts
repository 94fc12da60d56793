import { dequal } from 'dequal';
import { ACTIONS, type Action, type Bindings, keyFor } from './actions';
import type { Modifiers } from './chords';

const ARROWS = 'ArrowLeft ArrowRight ArrowUp ArrowDown';

/** Keys that other software commonly uses. Browsers and systems differ, so a match is only a warning. */
const TAKEN: Record<'browser' | 'system' | 'screenReader', Partial<Record<Modifiers, string>>> = {
  browser: {
    Ctrl: 'A C D E F G H J K L N O P R S T U V W X Z 0 1 2 3 4 5 6 7 8 9 PageUp PageDown',
    'Ctrl+Shift': 'A B C D G I J M N O P Q R T W PageUp PageDown',
    Alt: 'D E F Home ArrowLeft ArrowRight',
    'Alt+Shift': 'A I T',
  },
  system: { 'Ctrl+Alt': 'D L T', Alt: 'Space', 'Ctrl+Alt+Shift': ARROWS },
  screenReader: { 'Ctrl+Alt': `${ARROWS} Home End PageUp PageDown N` },
};

export type Conflict = { with: 'action'; action: Action } | { with: keyof typeof TAKEN | 'command' };

/** `shortcut` is written as the browser writes the key of a command, such as `Alt+Shift+Left`. */
function isSameChord(shortcut: string, modifiers: string, key: string): boolean {
  const sorted = (parts: string[]): string[] => parts.filter(Boolean).sort();
  return dequal(sorted(shortcut.split('+')), sorted([...modifiers.split('+'), key.replace('Arrow', '')]));
}

/** What else uses an action's key, if anything. `commands` are the keys of Sidecue's browser-wide commands. */
export function conflictOf(action: Action, bindings: Bindings, commands: readonly string[]): Conflict | undefined {
  const key = keyFor(action, bindings);
  if (!key) return undefined;
  const rival = ACTIONS.find((other) => other !== action && keyFor(other, bindings) === key);
  if (rival) return { with: 'action', action: rival };
  if (commands.some((shortcut) => isSameChord(shortcut, bindings.shortcutModifiers, key))) return { with: 'command' };
  const owner = (Object.keys(TAKEN) as (keyof typeof TAKEN)[]).find((name) =>
    TAKEN[name][bindings.shortcutModifiers]?.split(' ').includes(key),
  );
  return owner && { with: owner };
}
