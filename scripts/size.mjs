// What an app pays for each import: bundled from dist, minified and gzipped, without the peers.
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const featureLibraries = [
  'drag-library',
  '@atlaskit',
  '@floating-ui',
  '@tanstack/table-core',
  '@tanstack/react-table',
  'jose',
];

/** In kB. Going over `limit` fails the check. `target` is the aim, and a miss is printed with its profile. */
const budgets = [
  {
    imports: { espalier: 'useTreeState' },
    target: 12,
    limit: 25,
    without: [...featureLibraries, '@tanstack/virtual-core'],
  },
  { imports: { espalier: 'useTreeState, Tree' }, target: 30, limit: 54, without: featureLibraries },
  { imports: { 'espalier/form': 'TreeField' }, without: featureLibraries },
];

/** The chunks that load with the page. One behind `import()` loads only when its feature is used. */
async function bundle(imports) {
  const entry = path.resolve('size-entry.js');
  const source = Object.entries(imports).map(([from, names]) => `export { ${names} } from '${from}';`);
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source.join('') : null),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: entry,
        preserveEntrySignatures: 'strict',
        external: /^react(-dom|-hook-form)?($|\/)/,
      },
    },
  });

  const chunks = new Set([output.find((chunk) => chunk.isEntry)]);
  for (const chunk of chunks) {
    for (const other of output) if (chunk.imports.includes(other.fileName)) chunks.add(other);
  }
  return [...chunks];
}

for (const { imports, target, limit, without } of budgets) {
  const chunks = await bundle(imports);
  const size = chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0) / 1000;
  const modules = chunks
    .flatMap((chunk) => Object.entries(chunk.modules))
    .filter(([, { renderedLength }]) => renderedLength > 0)
    .map(([id, { renderedLength }]) => ({ id: path.relative('.', id), renderedLength }));

  const faults = without
    .filter((library) => modules.some(({ id }) => id.includes(library)))
    .map((library) => `ships ${library}`);
  if (size > limit) faults.push(`over its limit of ${limit} kB`);
  if (faults.length > 0) process.exitCode = 1;
  if (size > target) faults.push(`misses its target of ${target} kB`);

  console.log(
    `${Object.values(imports)}: ${size.toFixed(2)} kB${faults.map((fault) => `; ${fault}`).join('')}`,
  );
  if (faults.length === 0) continue;

  console.log('  Its largest modules, in bytes before minifying:');
  for (const { id, renderedLength } of modules
    .sort((a, b) => b.renderedLength - a.renderedLength)
    .slice(0, 15)) {
    console.log(`  ${String(renderedLength).padStart(7)} ${id}`);
  }
}
