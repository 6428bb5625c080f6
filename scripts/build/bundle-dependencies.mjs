import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'vite';

function licenceOf(folder) {
  const { name, version, license, author } = JSON.parse(
    readFileSync(path.join(folder, 'package.json'), 'utf8'),
  );
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file ? readFileSync(path.join(folder, file), 'utf8') : `By ${author?.name ?? author}.`;
  return { title: `${name} ${version} (${license})`, text: text.trim() };
}

/** Rewrites a built module with the packages that it imports inside it, and keeps their licence notices. */
export async function bundleDependencies(module, noticesFile) {
  const entry = path.resolve(module);
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      minify: false,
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

  const banner = [
    `/*! Bundles these packages. Their licences are in espalier/${noticesFile}.`,
    ...licences.map(({ title }) => ` * ${title}`),
    ' */',
  ];
  writeFileSync(entry, `${banner.join('\n')}\n${code}`);
  writeFileSync(
    noticesFile,
    `# Bundled packages\n\n${licences.map(({ title, text }) => `## ${title}\n\n${text}\n`).join('\n')}`,
  );
}
