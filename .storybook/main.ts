import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';
import { citiesApiPlugin } from '../packages/examples/src/cities/server/vite-plugin.ts';
import { browserDependencies } from '../scripts/browser-dependencies.mjs';
import { sourceAliases } from '../scripts/source-aliases.mjs';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../packages/*/src/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
  // An example is a whole page, with no docs page before it: that is why Storybook opens on the form itself.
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
      plugins: process.env.VITEST ? [] : [citiesApiPlugin()],
      resolve: { alias: sourceAliases },
      optimizeDeps: { include: browserDependencies, exclude: ['@electric-sql/pglite'] },
      // The example data sets are large, and each loads only with its story.
      build: { chunkSizeWarningLimit: 25_000 },
    }),
};

export default config;
