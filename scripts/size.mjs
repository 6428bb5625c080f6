// What an app pays for each import: bundled from dist, minified and gzipped, without the peers.
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, minifySync } from 'vite';
import { entryOf, firstLoadOf } from './build/first-load.mjs';
import { sourceAliases } from './source-aliases.mjs';

const featureLibraries = [
  'drag-library',
  '@atlaskit',
  '@floating-ui',
  '@tanstack/table-core',
  '@tanstack/react-table',
  '@tanstack/virtual-core',
  'jose',
];
/** The package has the optional features in one file, or else in files under a folder of that name. */
const optionalFeatures = [
  'core/features.js',
  ...['loading', 'editing', 'saved-state', 'levels'].map((name) => `features/${name}`),
];

/** In kB. The limits guard against accidents, such as a library leaking in, and are no reason to shorten code. */
const budgets = [
  { imports: { 'espalier/lite': 'useTreeState' }, limit: 23, without: optionalFeatures },
  {
    imports: { 'espalier/lite': 'useTreeState', espalier: 'Tree' },
    limit: 42,
    without: optionalFeatures,
  },
  { imports: { espalier: 'useTreeState, Tree' }, limit: 57 },
  { imports: { 'espalier/form': 'TreeField' } },
];

async function bundle(imports, alias = []) {
  const source = Object.entries(imports).map(([from, names]) => `export { ${names} } from '${from}';`);
  const { input, plugins } = entryOf(source.join(''), '.');
  const { output } = await build({
    configFile: false,
    resolve: { alias },
    logLevel: 'error',
    plugins,
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input,
        preserveEntrySignatures: 'strict',
        external: /^react(-dom|-hook-form)?($|\/)/,
      },
    },
  });
  const { chunks, modules } = firstLoadOf(output);
  const nameOf = (id) => path.relative('.', id).replaceAll(path.sep, '/');
  return { chunks, modules: modules.map(({ id, code }) => ({ id: nameOf(id), code })) };
}

const gzipped = (code) => gzipSync(code, { level: 9 }).length / 1000;

/** Shares a bundle's size out among its features and libraries, by what each takes when compressed alone. */
function profileOf(modules, size) {
  const codes = new Map();
  for (const { id, code } of modules) {
    const [, name = 'other'] =
      /(?:node_modules\/|src\/(?:features\/|tools\/|model\/(?=\w+\/))?)((?:@[^/]+\/)?[^/]+)\//.exec(id) ?? [];
    codes.set(name, (codes.get(name) ?? '') + minifySync('part.js', code).code);
  }
  const parts = [...codes]
    .map(([name, code]) => ({ name, own: gzipped(code) }))
    .sort((a, b) => b.own - a.own);
  const sum = parts.reduce((total, { own }) => total + own, 0);
  return parts.map(({ name, own }) => `${name} ${((own / sum) * size).toFixed(1)}`).join(', ');
}

for (const { imports, limit, without = [] } of budgets) {
  const { chunks, modules } = await bundle(imports);
  const size = chunks.reduce((sum, { code }) => sum + gzipped(code), 0);

  const faults = [...featureLibraries, ...without]
    .filter((library) => modules.some(({ id }) => id.includes(library)))
    .map((library) => `ships ${library}`);
  if (size > limit) faults.push(`over its limit of ${limit} kB`);
  if (faults.length > 0) process.exitCode = 1;

  console.log(
    `${Object.entries(imports)
      .map(([from, names]) => `${names} from ${from}`)
      .join(', ')}: ${size.toFixed(2)} kB${faults.map((fault) => `; ${fault}`).join('')}`,
  );
  // The package's files hold many modules each, so the profile is that of a bundle made from the source.
  if (faults.length > 0 || process.argv.includes('--profile'))
    console.log(`  ${profileOf((await bundle(imports, sourceAliases)).modules, size)}`);
}
