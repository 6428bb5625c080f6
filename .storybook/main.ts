import { readFileSync } from 'node:fs';
import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';
import { citiesApiPlugin } from '../packages/examples/src/cities/server/vite-plugin.ts';
import { browserDependencies } from '../scripts/browser-dependencies.mjs';
import { sourceAliases } from '../scripts/source-aliases.mjs';
import { readApi } from '../scripts/stories/api-tables.mjs';
import { writePages } from '../scripts/stories/pages.mjs';
import { storyFiles } from '../scripts/stories/story-sources.mjs';
import { storiesPlugin } from '../scripts/stories/vite-plugin.mjs';

// Story tests need no pages, and reading the types takes seconds.
const hasPages = !process.env.VITEST;
const api = hasPages ? readApi() : {};
const withStories = storyFiles().map(
  (file) => /title: 'Components\/(\w+)'/.exec(readFileSync(file, 'utf8'))?.[1],
);
if (hasPages) writePages('.storybook/pages', api, withStories);

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../packages/*/src/**/*.stories.tsx', ...(hasPages ? ['./pages/*.mdx'] : [])],
  typescript: { reactDocgen: false },
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
  // An example is a whole page, and needs no docs page before it.
  experimental_indexers: (indexers = []) =>
    indexers.map((indexer) => ({
      ...indexer,
      createIndex: async (file, options) =>
        (await indexer.createIndex(file, options)).map((entry) =>
          entry.title?.startsWith('Examples/')
            ? { ...entry, tags: [...(entry.tags ?? []), '!autodocs'] }
            : entry,
        ),
    })),
  viteFinal: (vite) =>
    mergeConfig(vite, {
      // Story tests use the memory source, as the static build does.
      plugins: [storiesPlugin(api), process.env.VITEST ? [] : citiesApiPlugin()],
      resolve: { alias: sourceAliases },
      optimizeDeps: { include: browserDependencies, exclude: ['@electric-sql/pglite'] },
      // The example data sets are large, and each loads only with its story.
      build: { chunkSizeWarningLimit: 25_000 },
    }),
};

export default config;
