/** Checks what `npm run zip` has made, outside the checkout. It needs npm's registry, so it is no part of `npm test`. */
import assert from 'node:assert';
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';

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
  run('npx vitest run test/browser', {
    env: { ...process.env, SIDECUE_BUILDS: root },
  });
} finally {
  rmSync(root, { recursive: true });
}
