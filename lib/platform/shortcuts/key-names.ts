import { type Modifiers, NAMED_KEYS } from '@/lib/core/shortcuts/chords';
import { t } from '@/lib/platform/i18n/messages';

export function keyName(key: string): string {
  const named = NAMED_KEYS.find((other) => other === key);
  return named ? t(`key.${named}`) : key;
}

export function modifiersName(modifiers: Modifiers): string {
  const names = (modifiers.split('+') as ('Ctrl' | 'Alt' | 'Shift' | '')[]).filter((name) => name !== '');
  return names.map((name) => t(name === 'Alt' && isMacKeyboard() ? 'key.Option' : `key.${name}`)).join(' + ');
}

export function chordName(modifiers: Modifiers, key: string): string {
  return [modifiersName(modifiers), keyName(key)].filter(Boolean).join(' + ');
}

export function isMacKeyboard(): boolean {
  return navigator.platform.startsWith('Mac');
}
