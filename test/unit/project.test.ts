import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import english from '@/locales/en.json';
import project from '@/package.json';
import { findBrowser } from '@/scripts/browsers/find';

const sources = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => ({ path: join(folder, path), text: readFileSync(join(folder, path), 'utf8') }));

// Knip checks the rest. It cannot see the packages that tests serve to pages.
test('every development package is named somewhere', () => {
  const texts = [
    ...['test', 'scripts'].flatMap(sources).map(({ text }) => text),
    ...['wxt.config.ts', '.dependency-cruiser.cjs'].map((path) => readFileSync(path)),
  ].join();
  const isUsed = (name) =>
    /^(@types\/|@biomejs|typescript$)/.test(name) || `${texts}${Object.values(project.scripts)}`.includes(name);
  expect(Object.keys(project.devDependencies).filter((name) => !isUsed(name))).toEqual([]);
});

test('every failure that the code names has a message', () => {
  const named = sources('lib').flatMap(({ text }) =>
    [...text.matchAll(/(?:new Failure(?:<\w+>)?\(|failWith\(|code: )'(\w+)'/g)].map(([, code]) => code),
  );
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((code) => !(code in english.failure || code in english.warning))).toEqual([]);
});

test('no component has text of its own', () => {
  const literal = /(aria-label|title|placeholder|label)="[A-Za-z]|>\s*[A-Z][a-z]+( [a-z]+)*[.…]?\s*<\//;
  expect(
    sources('components')
      .filter(({ text }) => literal.test(text))
      .map(({ path }) => path),
  ).toEqual([]);
});

test('lib imports neither components nor entrypoints, and components no entrypoints', () => {
  const breaches = (folder, forbidden) =>
    sources(folder)
      .filter(({ text }) => forbidden.test(text))
      .map(({ path }) => path);
  expect([
    ...breaches('lib', /from '.*(components|entrypoints)\//),
    ...breaches('components', /from '.*entrypoints\//),
  ]).toEqual([]);
});

test('a browser is found by its setting, then on PATH, and a wrong setting is named', () => {
  const folder = mkdtempSync(join(tmpdir(), 'sidecue-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [onPath, chosen] = ['firefox.exe', 'mine'].map((name) => join(folder, name));
  for (const path of [onPath, chosen]) writeFileSync(path, '');
  expect(findBrowser('firefox', 'win32', { PATH: folder })).toBe(onPath);
  expect(findBrowser('firefox', 'win32', { PATH: folder, SIDECUE_FIREFOX: chosen })).toBe(chosen);
  expect(findBrowser('chromium', 'win32', { PATH: folder })).toBeUndefined();
  expect(() => findBrowser('chromium', 'linux', { SIDECUE_CHROME: `${chosen}.missing` })).toThrow(
    'SIDECUE_CHROME names',
  );
});

test('lib has at most ten groups, and no loose files', () => {
  const entries = readdirSync('lib', { withFileTypes: true });
  expect(entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name)).toEqual([]);
  expect(entries.length).toBeLessThanOrEqual(10);
});

test('an error that is dropped goes to the debug log', () => {
  // The queue's caller still gets the error: only the next task must not see it.
  const allowed = [join('lib', 'core', 'util', 'lifetime.ts')];
  const dropping = ['lib', 'components']
    .flatMap(sources)
    .filter(({ text }) => /\.catch\(\(\) => (undefined|null|true|false|\[\]|\{\})\)/.test(text));
  expect(dropping.map(({ path }) => path).filter((path) => !allowed.includes(path))).toEqual([]);
});
