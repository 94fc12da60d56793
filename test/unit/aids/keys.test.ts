import { expect, test, vi } from 'vitest';
import { ACTIONS, actionFor } from '@/lib/core/shortcuts/actions';
import { keyOf, modifiersOf } from '@/lib/core/shortcuts/chords';
import { conflictOf } from '@/lib/core/shortcuts/conflicts';
import { Announcer } from '@/lib/platform/actions/announcer';
import { Burst } from '@/lib/platform/actions/burst';
import { DEFAULTS } from '@/lib/storage/preferences/declarations';
import { pass, useFakeTime } from './rehearsal';

useFakeTime();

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

test('the usual keys have no conflict, and each kind of conflict is found', () => {
  const commands = ['Alt+Shift+O', 'Alt+Shift+9', 'Alt+Shift+8'];
  expect(ACTIONS.filter((action) => conflictOf(action, DEFAULTS, commands))).toEqual([]);
  const remapped = { ...DEFAULTS, shortcutKeys: { faster: 'P' } };
  expect([
    conflictOf('faster', remapped, []),
    conflictOf('back', DEFAULTS, ['Shift+Alt+Left']),
    conflictOf('playPause', { ...DEFAULTS, shortcutModifiers: 'Ctrl' }, []),
    conflictOf('back', { ...DEFAULTS, shortcutModifiers: 'Ctrl+Alt' }, []),
  ]).toEqual([
    { with: 'action', action: 'playPause' },
    { with: 'command' },
    { with: 'browser' },
    { with: 'screenReader' },
  ]);
  expect(['P', 'F', ''].map((key) => actionFor(key, remapped))).toEqual(['faster', undefined, undefined]);
});

test('quick steps build on each other while the player lags, and not after another move', () => {
  const burst = new Burst(0.5);
  expect([0, 0, 10, 55].map((actual) => burst.ask(burst.base(actual) + 10))).toEqual([10, 20, 30, 65]);
});

test('a burst of actions gives the last one’s phrase, however late the first ends', async () => {
  const say = vi.fn();
  const announcer = new Announcer(say);
  announcer.tell(new Promise((resolve) => setTimeout(resolve, 2000, 'first')));
  for (const phrase of ['second', 'third']) {
    announcer.tell(Promise.resolve(phrase));
    await pass(0.3);
  }
  await pass(5);
  expect(say.mock.calls).toEqual([['third']]);
});
