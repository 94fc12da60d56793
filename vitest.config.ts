import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const resolve = { alias: { '@': import.meta.dirname } };

const browserFiles = (...names: string[]): string[] => names.map((name) => `test/browser/${name}.test.ts`);

/** Files in test/browser run in both browsers, and those in a browser's own folder in that browser alone. */
const ALL = {
  chromium: browserFiles('*', 'chromium/*'),
  firefox: browserFiles('*', 'firefox/*'),
};

/** What `npm test` runs: each feature's main path in Chromium, and in Firefox each view and what Firefox does in its own way. */
const MAIN = {
  chromium: browserFiles('!(drawn|every-player|real-players)', 'chromium/{browser-wide,lifecycle,screen-reader}'),
  firefox: browserFiles(
    'firefox/*',
    '{caption-fetch,captions,clips,controls,focus-log,generating,library,options,profiles,transcript,verona}',
  ),
};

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
      {
        resolve,
        test: {
          name: 'unit',
          include: ['test/unit/**/*.test.ts'],
          setupFiles: 'test/unit/support/setup.ts',

          testTimeout: 600_000,
        },
      },
      { resolve, test: { name: 'build', include: ['test/build/*.test.ts'], testTimeout: 600_000 } },
      ...(['chromium', 'firefox'] as const).flatMap((browser) => [
        browserProject(browser, { name: browser, include: MAIN[browser] }),
        browserProject(browser, { name: `${browser}-rest`, include: ALL[browser], exclude: MAIN[browser] }),
      ]),
    ],
  },
});
