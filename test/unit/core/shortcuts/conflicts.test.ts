import { expect, test } from 'vitest';
import { ACTIONS, actionFor } from '@/lib/core/shortcuts/actions';
import { conflictOf } from '@/lib/core/shortcuts/conflicts';
import { DEFAULTS } from '@/lib/storage/preferences/declarations';

test('the default keys have no conflict, and each kind of conflict is found', () => {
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
