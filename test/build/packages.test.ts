/** What the two builds hold. Run `npm run build` first. */
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import project from '@/package.json';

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

test.each(['chrome', 'firefox'])('the %s build has no source maps', (target) => {
  const folder = `.output/${target}-mv3`;
  const scripts = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.js'));
  expect(scripts.length).toBeGreaterThan(5);
  expect(scripts.filter((path) => readFileSync(join(folder, path), 'utf8').includes('sourceMappingURL'))).toEqual([]);
});
