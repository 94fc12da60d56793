import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import project from '@/package.json';

const inDocs = readdirSync('docs', { recursive: true }).map((path) => join('docs', path));
const PAGES = ['README.md', 'CONTRIBUTING.md', ...inDocs.filter((path) => path.endsWith('.md'))];

const read = (path) => readFileSync(path, 'utf8');
const withoutExamples = (text) => text.replace(/^ *```[\s\S]*?^ *```/gm, '');
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, part]) => part);

/** As GitHub makes them. */
const anchorsIn = (path) =>
  matches(withoutExamples(read(path)), /^#+ (.*)/gm).map((title) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('the links, source paths and npm scripts in %s exist', (page) => {
  const text = withoutExamples(read(page));
  const isBroken = (link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor !== undefined && !anchorsIn(target).includes(anchor));
  };
  expect(matches(text, /\]\((?!https?:)([^)]+)\)/g).filter(isBroken)).toEqual([]);
  // A recipe's own new files are called "acme".
  const paths = matches(text, /`((?:lib|components|entrypoints|scripts|test|locales)\/[\w./-]*)`/g).filter(
    (path) => !/acme/i.test(path),
  );
  expect(paths.filter((path) => !existsSync(path))).toEqual([]);
  expect(matches(read(page), /npm run (?:-s )?([\w:-]+)/g).filter((name) => !(name in project.scripts))).toEqual([]);
});
