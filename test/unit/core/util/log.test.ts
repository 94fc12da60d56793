import { afterEach, expect, test, vi } from 'vitest';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { logError, setDebugLog, swallow } from '@/lib/core/util/log';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
const logged = () => warn.mock.calls.flat().join('\n');

afterEach(() => {
  setDebugLog(false);
  warn.mockClear();
});

test('nothing is logged until the log is turned on', async () => {
  expect(await Promise.reject(new Error()).catch(swallow('fallback'))).toBe('fallback');
  expect(logged()).toBe('');
});

test('a swallowed error is logged with its code, where it was thrown and where it was caught', async () => {
  setDebugLog(true);
  const thrower = async () => Promise.reject(new Failure('timeout'));
  const catcher = () => thrower().catch(swallow());
  expect(await catcher()).toBeUndefined();
  expect(logged()).toMatch(/^\[Sidecue\] Error timeout\n\s+at thrower [\s\S]*\ncaught\n\s+at catcher /);
});

test('an unexpected error keeps its stack in the log, though its fault has none', () => {
  setDebugLog(true);
  faultOf(new RangeError());
  expect(logged()).toMatch(/RangeError\n.*log\.test\.ts/);
});

const withStack = (stack, message = '') => Object.assign(new Error(message), { stack });

test.each([
  ['a message', new Error('SECRET')],
  ['a failure’s detail', new Failure('serverRefused', 'Bad key SECRET')],
  ['a message that looks like a stack', new Error('Unexpected\n    at SECRET (a.js:1:2)\nSECRET@a.js:1:2')],
  ['a thrown text', 'SECRET'],
  ['a thrown object', { name: 'SECRET', stack: '    at SECRET (a.js:1:2)' }],
  ['a name or code that is no single word', Object.assign(new Error(), { name: 'the SECRET', code: 'sk-SECRET' })],
  ['a page’s own stack', withStack('Error\n    at play (https://site.test/a.js?token=SECRET:1:2)')],
  ['a local page’s own stack', withStack('play@file:///home/SECRET/a.html:1:2')],
  ['a page’s own stack in Firefox', withStack('play@https://site.test/a.js?token=SECRET:1:2')],
])('%s never reaches the log', (_, error) => {
  setDebugLog(true);
  logError(error);
  expect(logged()).toContain('[Sidecue]');
  expect(logged()).not.toContain('SECRET');
});
