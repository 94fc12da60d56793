/** Checks what `npm run zip` has made, outside the checkout. It needs npm's registry, so it is no part of `npm test`. */
import assert from 'node:assert';
import { execSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { waitFor } from '@/scripts/browsers/session';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const root = mkdtempSync(join(tmpdir(), 'sidecue-release-'));
const run = (command, options) => execSync(command, { stdio: 'inherit', ...options });

function unpack(kind, folder) {
  const archive = readFileSync(`.output/sidecue-${version}-${kind}.zip`);
  for (const [path, bytes] of Object.entries(unzipSync(archive, { filter: ({ name }) => !name.endsWith('/') }))) {
    mkdirSync(dirname(join(root, folder, path)), { recursive: true });
    writeFileSync(join(root, folder, path), bytes);
  }
}

function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'base64')]));
}

/** Changes a text of the panel in the clone, and waits for the running browser to show it. */
async function tryDev(flags) {
  const cwd = join(root, 'clone');
  const locale = join(cwd, 'locales/en.json');
  const english = readFileSync(locale, 'utf8');
  const dev = spawn(`npm run dev -- ${flags}`, { cwd, shell: true, detached: true });
  let output = '';
  for (const stream of [dev.stdout, dev.stderr])
    stream.on('data', (text) => {
      output += text;
    });
  try {
    await waitFor('the first build', () => output.includes('Save a file to reload it'));
    writeFileSync(locale, english.replace('"video": "Video"', '"video": "Film"'));
    await waitFor('the changed text', () => /· Film[\s\S]*Reloaded/.test(output));
    console.log(`In a clone, "npm run dev -- ${flags}" reloads on save.`);
  } catch (error) {
    throw new Error(output, { cause: error });
  } finally {
    process.kill(-dev.pid, 'SIGINT');
    writeFileSync(locale, english);
  }
}

try {
  unpack('sources', 'sources');
  run('npm ci --silent && npm run -s build', { cwd: join(root, 'sources'), stdio: ['ignore', 'ignore', 'inherit'] });
  for (const target of ['chrome', 'firefox']) {
    unpack(target, `${target}-mv3`);
    const [packed, rebuilt] = ['.', 'sources/.output'].map((folder) => filesIn(join(root, folder, `${target}-mv3`)));
    const differing = Object.keys({ ...packed, ...rebuilt }).filter((path) => packed[path] !== rebuilt[path]);
    assert.deepEqual(differing, []);
    console.log(`The sources rebuild the ${Object.keys(packed).length} files of the ${target} package.`);
  }
  run(`npx web-ext lint --source-dir "${join(root, 'firefox-mv3')}"`, {
    env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
  });
  run(`git clone --quiet "${pathToFileURL('.')}" clone`, { cwd: root });
  for (const flags of ['--headless', '--headless --firefox']) {
    const shown = run(`npm start -- ${flags}`, { cwd: join(root, 'clone'), stdio: 'pipe' });
    assert.match(String(shown), /Transcript:\s+.*Welcome to this short lesson/);
    console.log(`In a clone, "npm start -- ${flags}" shows the demo.`);
  }
  for (const flags of ['--headless', '--headless --firefox']) await tryDev(flags);
  run('npx vitest run test/browser', {
    env: { ...process.env, SIDECUE_BUILDS: root },
  });
} finally {
  rmSync(root, { recursive: true });
}
