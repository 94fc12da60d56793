import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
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

test.each(['chrome', 'firefox'])('in %s, what runs in every frame is at most 10 kB', (target) => {
  const folder = `.output/${target}-mv3`;
  const scripts = JSON.parse(readFileSync(`${folder}/manifest.json`, 'utf8')).content_scripts.flatMap(({ js }) => js);
  expect(scripts).toEqual(['scout.js']);
  expect(statSync(`${folder}/scout.js`).size).toBeLessThanOrEqual(10_000);
  expect(readFileSync(`${folder}/scout.js`, 'utf8')).not.toMatch(/(window|parent|top)\.postMessage/);
});

test.each(['chrome', 'firefox'])(
  'the %s build has its icons and notices, and no remote code, demo or stand-in',
  (target) => {
    const folder = `.output/${target}-mv3`;
    const read = (path) => readFileSync(join(folder, path));
    const manifest = JSON.parse(read('manifest.json'));
    const widths = Object.entries(manifest.icons).map(([size, path]) => [Number(size), read(path).readUInt32BE(16)]);
    expect(widths).toEqual([16, 24, 32, 48, 64, 96, 128].map((size) => [size, size]));
    expect(manifest.content_security_policy.extension_pages).toBe("script-src 'self'; object-src 'self'");
    expect([manifest.web_accessible_resources, manifest.externally_connectable]).toEqual([undefined, undefined]);
    const code = readdirSync(folder, { recursive: true }).filter((path) => /\.(js|html|css)$/.test(path));
    const foreign =
      /\bimport\(["'`]https?:|<script[^>]*src="https?:|\beval\(|new Function\(|standIn|\w\.test\/|lesson\.webm/;
    expect(code.filter((path) => foreign.test(read(path)))).toEqual([]);
    const notices = String(read('NOTICES.txt'));
    expect(Object.keys(project.dependencies).filter((name) => !notices.includes(`\n${name} `))).toEqual([]);
    const isBare = (notice) => !/copyright|Mozilla Public License/i.test(notice);
    expect(
      notices
        .split(/^={80}$/m)
        .slice(1)
        .filter(isBare),
    ).toEqual([]);
    expect(String(read('LICENSE.txt'))).toMatch(/^MIT License/);
    const privacy = readFileSync('docs/privacy.md', 'utf8');
    expect(manifest.permissions.filter((name) => !privacy.includes(`| \`${name}\``))).toEqual([]);
  },
);

test('Mozilla’s linter finds no error', () => {
  const lint = 'node_modules/web-ext/bin/web-ext.js lint --source-dir .output/firefox-mv3 --output json';
  const { stdout } = spawnSync(process.execPath, lint.split(' '), { env: { ...process.env, NO_UPDATE_NOTIFIER: '1' } });
  expect(JSON.parse(stdout).errors).toEqual([]);
});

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
