/** Turns key events into names that mean the same on every keyboard layout. */

export const MODIFIER_SETS = [
  'Alt+Shift',
  'Ctrl+Alt',
  'Ctrl+Shift',
  'Ctrl+Alt+Shift',
  'Alt',
  'Ctrl',
  'Shift',
  '',
] as const;

export type Modifiers = (typeof MODIFIER_SETS)[number];

export const NAMED_KEYS = [
  'Space',
  'ArrowLeft',
  'ArrowRight',
  'ArrowUp',
  'ArrowDown',
  'Home',
  'End',
  'PageUp',
  'PageDown',
] as const;

/** Punctuation is left out, because layouts disagree on where it is and on which modifiers it needs. */
export const BINDABLE_KEYS: readonly string[] = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789', ...NAMED_KEYS];

/** The part of a `KeyboardEvent` that identifies a chord. */
export interface KeyPress {
  key: string;
  code: string;
  keyCode: number;
  altKey: boolean;
  ctrlKey: boolean;
  shiftKey: boolean;
  metaKey: boolean;
  getModifierState(name: string): boolean;
}

/**
 * The name of the pressed key. A letter is the one printed on the key, also on Dvorak or AZERTY. A key with no Latin
 * letter is named after the letter at its position on a US keyboard.
 */
export function keyOf({ key, code, keyCode }: KeyPress): string {
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  if (code.startsWith('Digit')) return code.slice(-1);
  // Modifiers may turn a letter into a symbol, as Option does on a Mac. Only `keyCode` then identifies the letter.
  if (keyCode >= 65 && keyCode <= 90) return String.fromCharCode(keyCode);
  if (code.startsWith('Key') && !/^[ -~]$/.test(key)) return code.slice(-1);
  return code === 'Space' ? code : key;
}

/** The modifiers that are held, such as `Alt+Shift`. Returns undefined for a press that cannot be a shortcut. */
export function modifiersOf(press: KeyPress, isMac: boolean): string | undefined {
  // AltGr types a character, though Windows may report it as Ctrl and Alt. On a Mac it is only another name for Option.
  if (press.metaKey || (!isMac && press.getModifierState('AltGraph'))) return undefined;
  return [press.ctrlKey && 'Ctrl', press.altKey && 'Alt', press.shiftKey && 'Shift'].filter(Boolean).join('+');
}
