import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folder of the package that a module or asset is from. */
const PACKAGE = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** For a package that names the MIT licence and does not include it. Our own file has the same terms. */
function mitTermsOf(name: string, license: string, holder: string | undefined): string {
  if (license !== 'MIT' || !holder) throw new Error(`The package ${name} is bundled, and has no licence text.`);
  return readFileSync('LICENSE', 'utf8')
    .trim()
    .replace(/^Copyright .*/m, `Copyright (c) ${holder}`);
}

function noticeOf(folder: string): { name: string; text: string } {
  const { name, version, license, repository, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const terms = files.sort().map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (terms.length === 0) terms.push(mitTermsOf(name, license, author?.name));
  const source = String(repository?.url ?? repository ?? '').replace(/^git\+/, '');
  const head = [`${name} ${version}`, `Licence: ${license}`, source && `Unchanged source: ${source}`];
  return { name, text: [head.filter(Boolean).join('\n'), ...terms].join('\n\n') };
}

/** The licences of the packages that some files are from. */
export function noticesFor(paths: Iterable<string>): string {
  const folders = new Set(
    [...paths].flatMap((path) => PACKAGE.exec(path.replaceAll('\\', '/').replace('\0', ''))?.[0] ?? []),
  );
  const notices = [...folders].map(noticeOf).sort((a, b) => (a.name < b.name ? -1 : 1));
  return `${['Sidecue includes these libraries.', ...notices.map(({ text }) => text)].join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
}
