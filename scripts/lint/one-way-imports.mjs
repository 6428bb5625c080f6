import { importRule, locate, resolveImport } from './imports.mjs';

/** For each shipped package: the packages and the libraries that its source may import. */
const allowed = {
  core: { packages: [], libraries: [] },
  server: { packages: ['core'], libraries: ['jose'] },
  hooks: { packages: ['core'], libraries: ['react', 'react-dom', '@tanstack', '@floating-ui'] },
  components: { packages: ['hooks', 'core'], libraries: ['react', 'react-dom', '@tanstack', '@floating-ui'] },
  form: { packages: ['components', 'hooks', 'core'], libraries: ['react', 'react-dom', 'react-hook-form'] },
};

const dragModule = 'hooks/src/drag/drag-library.ts';

/** The floors of core, from the ground up. */
const floors = ['tree', 'model', 'store', 'features', 'entries'];

/**
 * Each of core's tools stands on a floor. It may import that floor, those below it and the tools that it lists.
 * Only the floors above that one may import the tool.
 */
const tools = {
  messages: { on: 'tree', uses: [] },
  locales: { on: 'tree', uses: ['messages'] },
  data: { on: 'tree', uses: [] },
  task: { on: 'tree', uses: [] },
  chips: { on: 'model', uses: [] },
  remote: { on: 'model', uses: [] },
  rules: { on: 'model', uses: ['messages'] },
  pasting: { on: 'features', uses: [] },
  grouping: { on: 'entries', uses: [] },
  columns: { on: 'entries', uses: ['grouping', 'messages'] },
  drag: { on: 'entries', uses: ['grouping'] },
  export: { on: 'entries', uses: ['columns', 'grouping'] },
};

/** All that another package may import of one: its listed interface, and what it exports to apps. */
const isInterface = (target) =>
  /^\w+\/src\/(interface\/[\w-]+|index|types|tools\/remote\/index)\.ts$/.test(target);

/** Where a file of core stands. `part` is its feature or its tool, if it lies in a folder of one. */
function placeInCore(file) {
  const [, , folder, ...rest] = file.split('/');
  const part = rest.length > 1 ? rest[0] : undefined;
  const isTool = folder === 'tools';
  const floor = isTool ? tools[part]?.on : folder;
  return { folder, part, isTool, height: floors.indexOf(floor), name: isTool ? `tools/${part}` : folder };
}

function mayImport(from, target) {
  if (target.height < 0) return false;
  if (!target.isTool) return target.height <= from.height;
  if (!from.isTool) return target.height < from.height;
  return target.part === from.part || tools[from.part].uses.includes(target.part);
}

function objectionInCore(file, targetFile, node) {
  const from = placeInCore(file);
  const target = placeInCore(targetFile);
  if (from.isTool && from.height < 0) return `List ${from.name} among the tools in one-way-imports.mjs.`;
  // The lists of exports stand above everything.
  if (from.height < 0) return;
  if (!mayImport(from, target)) return `Imports run one way: ${from.name} may not import ${target.name}.`;

  const isOtherFeature =
    from.folder === 'features' && target.folder === 'features' && target.part && target.part !== from.part;
  if (isOtherFeature && !(node.importKind === 'type' && targetFile.endsWith('-feature.ts'))) {
    return 'A feature knows another only by the types of its feature file, or through features/ports.ts.';
  }
}

/** An ESLint rule. It resolves each path, so the depth of a file or an alias cannot hide an import. */
export const oneWayImports = importRule((file, specifier, node) => {
  const from = locate(file);
  const [own] = from.split('/');
  const { packages, libraries } = allowed[own];

  if (specifier.startsWith('.')) {
    const target = locate(resolveImport(file, specifier));
    const [other] = target.split('/');
    if (other === own) return own === 'core' && objectionInCore(from, target, node);
    if (!packages.includes(other)) return `Imports run one way: ${own} may not import ${other}.`;
    return !isInterface(target) && `Import it through ${other}/src/interface, and list it there.`;
  }
  const [library] = specifier.split('/');
  if (library === 'espalier') return 'Shipped code imports by relative path; the alias is for tooling.';
  if (library === '@atlaskit')
    return from !== dragModule && `Only ${dragModule}, which the build bundles, may import the drag library.`;
  return !libraries.includes(library) && `${own} may not import "${specifier}".`;
});
