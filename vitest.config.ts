import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const resolve = { alias: { '@': import.meta.dirname } };

/** Firefox would take a quarter of the suite's time for these, so `npm test` leaves them to Chromium. */
const REST = [
  'captions',
  'clips',
  'contract',
  'correcting',
  'detection',
  'dormant',
  'fragments',
  'generating-services',
  'install',
  'keyboard-only',
  'libraries',
  'memory',
  'narration',
  'reading',
  'services',
  'shortcuts',
  'sources',
  'streams',
].map((name) => `test/browser/${name}.test.ts`);

/** Files in test/browser are for both browsers; those in a browser's own folder are for that one alone. */
const filesFor = (browser: string): string[] => ['test/browser/*.test.ts', `test/browser/${browser}/*.test.ts`];

function browserProject(
  browser: string,
  files: { name: string; include: string[]; exclude?: string[] },
): TestProjectInlineConfiguration {
  return {
    resolve,
    test: {
      ...files,
      env: { SIDECUE_TEST_BROWSER: browser },
      // A worker keeps its browser from one file to the next.
      isolate: false,
      globalSetup: 'test/harness/install-browser.ts',
      testTimeout: 600_000,
      hookTimeout: 600_000,
      expect: { poll: { timeout: Number(process.env.SIDECUE_WAIT_MS ?? 120_000), interval: 100 } },
      chaiConfig: { truncateThreshold: 400 },
    },
  };
}

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      { resolve, test: { name: 'unit', include: ['test/unit/**/*.test.ts'], testTimeout: 600_000 } },
      browserProject('chromium', { name: 'chromium', include: filesFor('chromium') }),
      browserProject('firefox', { name: 'firefox', include: filesFor('firefox'), exclude: REST }),
      browserProject('firefox', { name: 'firefox-rest', include: REST }),
    ],
  },
});
