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
 * Writes the package's scripts. What a plain `Tree` needs becomes two files, one of them without React, and the optional features a third. An app's bundler
 * would otherwise cut that code into chunks by which lazy part shares each module, and Node would open 150 files.
 * Every other module stays a file of its own, so that an app gets only the libraries that it uses.
 */
export async function bundleScripts(entries) {
  const options = {
    external,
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
    const isCore = nameOf(id).startsWith('core/');
    if (lite.has(id)) return isCore ? 'core/tree' : 'components/tree';
    if (full.has(id) && isCore) return 'core/features';
    return entries.includes(id) ? null : nameOf(id);
  }
  await bundle.write({
    dir: 'dist',
    chunkFileNames: '[name].js',
    sourcemap: true,
    codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: groupOf }] },
  });
}
