import { fileURLToPath } from 'node:url';

const entries = {
  espalier: 'components/src/index.ts',
  'espalier/lite': 'hooks/src/lite.ts',
  'espalier/core': 'core/src/index.ts',
  'espalier/form': 'form/src/index.ts',
  'espalier/server': 'server/src/index.ts',
  'espalier/locales': 'core/src/tools/locales/index.ts',
  'espalier/styles.css': 'components/src/styles.css',
};

/** Lets stories and tests import the kit as an app does. `paths` in tsconfig.json is the same list for tsc. */
export const sourceAliases = Object.entries(entries).map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(`../packages/${file}`, import.meta.url)),
}));
