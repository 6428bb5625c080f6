import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'vite';
import { floor } from '../browsers/floor.mjs';
import { licenceOf, noticesOf } from './licences.mjs';

/** Replaces every occurrence of each key. One that is not found means that a new version has renamed it. */
function rename(code, names) {
  return Object.entries(names).reduce((text, [from, to]) => {
    if (!text.includes(from))
      throw new Error(`The bundled code no longer holds "${from}". Find its new name.`);
    return text.replaceAll(from, to);
  }, code);
}

/** Rewrites a built module with the packages that it imports inside it, and keeps their licence notices. */
export async function bundleDependencies(module, noticesFile, renamed) {
  const entry = path.resolve(module);
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      minify: false,
      target: ['chrome', 'firefox', 'safari'].map((browser) => browser + floor[browser]),
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        // The kit's own modules stay shared with the rest of the build.
        external: (id, importer) => id.startsWith('.') && path.resolve(importer ?? '') === entry,
      },
    },
  });

  const [{ code, moduleIds }] = output;
  const folders = moduleIds.flatMap((id) => id.match(/^[^\0]*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  const licences = [...new Set(folders)].sort().map(licenceOf);

  const renames = Object.entries(renamed).map(([from, to]) => `"${from}" to "${to}"`);
  const changes = `Espalier has joined their modules, left out unused code, and renamed ${renames.join(' and ')}.`;

  const banner = [
    `/*! Bundles these packages. Their licences are in espalier/${noticesFile}.`,
    ...licences.map(({ title }) => ` * ${title}`),
    ` * ${changes}`,
    ' */',
  ];
  writeFileSync(entry, `${banner.join('\n')}\n${rename(code, renamed)}`);
  writeFileSync(noticesFile, noticesOf(licences, changes));
}
