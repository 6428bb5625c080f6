import { rmSync } from 'node:fs';
import path from 'node:path';
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import type { Plugin } from 'vite';
import { defineConfig } from 'vitest/config';
import type { BrowserConfigOptions } from 'vitest/node';
import { browserDependencies } from './scripts/browser-dependencies.mjs';
import { findBrowser } from './scripts/find-browser.mjs';
import { sourceAliases } from './scripts/source-aliases.mjs';
import { inputCommands } from './scripts/testing/input-commands.ts';

const launchOptions = await findBrowser();

const chromium = (): BrowserConfigOptions => ({
  enabled: true,
  headless: true,
  provider: playwright({ launchOptions, actionTimeout: 20_000 }),
  instances: [{ browser: 'chromium' }],
  viewport: { width: 1024, height: 720 },
  screenshotFailures: false,
  connectTimeout: 180_000,
  commands: inputCommands,
});

// Runs that share a dependency cache replace its files under each other, so each run has its own.
const runCache = path.resolve(`node_modules/.cache/vitest-${process.pid}`);
process.once('exit', () => rmSync(runCache, { recursive: true, force: true }));
const ownCache = (project: string): Plugin => ({
  name: 'own-cache',
  config: { order: 'post', handler: () => ({ cacheDir: path.join(runCache, project) }) },
});

// Loading Storybook takes seconds, which a run of a few named test files can do without.
const namesOnlyTests =
  process.argv.some((word) => word.includes('.test.')) &&
  !process.argv.some((word) => word.includes('stories'));

export default defineConfig({
  resolve: { alias: sourceAliases },
  optimizeDeps: { include: browserDependencies, exclude: ['@electric-sql/pglite'] },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000 } },
    projects: [
      {
        extends: true,
        test: { name: 'node', include: ['{packages/*/src,scripts}/**/*.test.ts'] },
      },
      {
        extends: true,
        test: {
          name: 'jsdom',
          environment: 'jsdom',
          include: ['packages/*/src/**/*.test.tsx'],
          exclude: ['**/*.browser.test.tsx'],
          setupFiles: 'scripts/testing/setup-jsdom.ts',
        },
      },
      {
        extends: true,
        plugins: [ownCache('browser')],
        test: {
          name: 'browser',
          include: ['packages/*/src/**/*.browser.test.tsx'],
          setupFiles: 'scripts/testing/setup-browser.ts',
          browser: chromium(),
        },
      },
      ...(namesOnlyTests
        ? []
        : [
            {
              extends: true as const,
              plugins: [storybookTest({ configDir: '.storybook' }), ownCache('stories')],
              test: { name: 'stories', browser: chromium() },
            },
          ]),
    ],
  },
});
