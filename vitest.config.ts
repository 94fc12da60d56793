import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const resolve = { alias: { '@': import.meta.dirname } };

/** Files in test/browser run in both browsers; those in a browser's own folder run in that one alone. */
function browserProject(name: string): TestProjectInlineConfiguration {
  return {
    resolve,
    test: {
      name,
      include: ['test/browser/*.test.ts', `test/browser/${name}/*.test.ts`],
      env: { SIDECUE_TEST_BROWSER: name },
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
    // One more than two cores, since a browser test spends part of its time waiting for media.
    maxWorkers: 3,
    projects: [
      { resolve, test: { name: 'unit', include: ['test/unit/**/*.test.ts'], testTimeout: 600_000 } },
      browserProject('chromium'),
      browserProject('firefox'),
    ],
  },
});
