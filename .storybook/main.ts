import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';
import { browserDependencies } from '../scripts/browser-dependencies.mjs';
import { sourceAliases } from '../scripts/source-aliases.mjs';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../packages/*/src/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      resolve: { alias: sourceAliases },
      optimizeDeps: { include: browserDependencies, exclude: ['@electric-sql/pglite'] },
      // The example data sets are large, and each loads only with its story.
      build: { chunkSizeWarningLimit: 25_000 },
    }),
};

export default config;
