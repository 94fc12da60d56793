/** `npm test` and its kin. A check prints one line when it passes, and all of its output when it fails. */
import { spawnSync } from 'node:child_process';

const CHECKS = { Build: 'build', Lint: 'lint', Types: 'typecheck' };

/** The Vitest projects of each suite. vitest.config.ts says which files they hold. */
const MAIN = ['unit', 'build', 'chromium', 'firefox'];
const REST = ['chromium-rest', 'firefox-rest'];
const SUITES: Partial<Record<string, string[]>> = { main: MAIN, rest: REST, all: [...MAIN, ...REST] };

function check(name: string, script: string): void {
  const began = Date.now();
  const { status, stdout, stderr } = spawnSync(`npm run -s ${script}`, {
    shell: true,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) {
    console.error(`${stdout}${stderr}\n✗ ${name} failed. Run "npm run ${script}" to try it alone.`);
    process.exit(1);
  }
  console.log(`✓ ${name} (${Math.round((Date.now() - began) / 1000)} s)`);
}

const [suite = ''] = process.argv.slice(2);
const projects = SUITES[suite];
if (!projects) throw new Error(`Name a suite: ${Object.keys(SUITES).join(', ')}.`);

if (suite === 'rest') check('Build', CHECKS.Build);
else for (const [name, script] of Object.entries(CHECKS)) check(name, script);

const command = `vitest run --reporter=dot ${projects.map((name) => `--project ${name}`).join(' ')}`;
process.exit(spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1);
