import { expect, test } from 'vitest';
import { keyOf, modifiersOf } from '@/lib/core/shortcuts/chords';

test.each([
  ['US', 'P', 'KeyP', 80, 'P'],
  ['Dvorak', 'P', 'KeyR', 80, 'P'],
  ['Dvorak, a quote in Q’s place', '"', 'KeyQ', 222, '"'],
  ['AZERTY', 'M', 'Semicolon', 77, 'M'],
  ['AZERTY, a digit', 'é', 'Digit2', 50, '2'],
  ['Russian', 'З', 'KeyP', 0, 'P'],
  ['a Mac with Option', '∏', 'KeyP', 80, 'P'],
  ['a Mac with Option, a dead key', 'Dead', 'KeyE', 229, 'E'],
  ['German with Ctrl and Alt', '€', 'KeyE', 69, 'E'],
  ['any', ' ', 'Space', 32, 'Space'],
])('on %s, %s is the key %5$s', (_, key, code, keyCode, name) => {
  expect(keyOf({ key, code, keyCode })).toBe(name);
});

test('AltGr is no Ctrl and Alt, except on a Mac, where it is Option', () => {
  const press = (altGraph, more = {}) => ({ ctrlKey: true, altKey: true, getModifierState: () => altGraph, ...more });
  expect([
    modifiersOf(press(false), false),
    modifiersOf(press(true), false),
    modifiersOf(press(true), true),
    modifiersOf(press(false, { metaKey: true }), true),
  ]).toEqual(['Ctrl+Alt', undefined, 'Ctrl+Alt', undefined]);
});
