import path from 'node:path';
import { rolldown } from 'rolldown';
import { entryOf, firstLoadOf } from './first-load.mjs';

const nameOf = (file) =>
  path
    .relative('packages', file)
    .replaceAll(path.sep, '/')
    .replace(/\.tsx?$/, '');
const external = (id) => !id.startsWith('.') && !path.isAbsolute(id);

const LITE_TREE =
  "export { Tree } from './components/src/index.ts'; export { useTreeState } from './hooks/src/lite.ts';";
const FULL_HOOK = "export { useTreeState } from './hooks/src/index.ts';";

/** The modules that a page with this code loads first. */
async function findFirstLoad(code, options) {
  const bundle = await rolldown({ ...options, ...entryOf(code, 'packages') });
  const { output } = await bundle.generate({});
  return new Set(firstLoadOf(output).modules.map(({ id }) => id));
}

/**
 * Writes the package's scripts. What `useTreeState` and a plain `Tree` need becomes three files: the core, its optional
 * features, and all that uses React. An app's bundler would otherwise cut that code into chunks by which lazy part shares
 * each module, and Node would open 150 files. Every other module stays a file of its own, so that an app gets only the
 * libraries that it uses.
 */
export async function bundleScripts(entries) {
  const options = {
    external,
    // For a browser, the bundler would fill in `process.env.NODE_ENV`, which is the app's to set.
    platform: 'neutral',
    transform: { jsx: 'react-jsx' },
    checks: { pluginTimings: false },
    onLog: (level, log, report) => log.code !== 'MODULE_LEVEL_DIRECTIVE' && report(level, log),
  };
  const lite = await findFirstLoad(LITE_TREE, options);
  const full = await findFirstLoad(FULL_HOOK, options);
  const bundle = await rolldown({
    ...options,
    input: Object.fromEntries(entries.map((file) => [nameOf(file), file])),
    preserveEntrySignatures: 'allow-extension',
  });

  function groupOf(id) {
    if (entries.includes(id) && !lite.has(id)) return null;
    if (!lite.has(id) && !full.has(id)) return nameOf(id);
    if (!nameOf(id).startsWith('core/')) return 'components/tree';
    return lite.has(id) ? 'core/tree' : 'core/features';
  }
  await bundle.write({
    dir: 'dist',
    chunkFileNames: '[name].js',
    sourcemap: true,
    codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: groupOf }] },
  });
}
