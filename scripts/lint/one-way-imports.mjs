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

/** The floors of core, from the ground up. Its other folders are tools, which may use any floor. */
const floors = ['tree', 'model', 'store', 'features', 'entries'];

/** All that another package may import of one: its listed interface, and what it exports to apps. */
const isInterface = (target) => /^\w+\/src\/(interface\/[\w-]+|index|types|remote\/index)\.ts$/.test(target);

function objectionInCore(from, target, node) {
  const [, , floor, feature] = from.split('/');
  const [, , other, otherFeature, file] = target.split('/');
  const height = floors.indexOf(floor);
  if (height < 0 || floor === 'entries' || (floor === 'features' && other === 'messages')) return;
  if (!floors.includes(other) || floors.indexOf(other) > height)
    return `Imports run one way: ${floor} may not import ${other}.`;

  const isOtherFeature = other === 'features' && file && otherFeature !== feature;
  if (isOtherFeature && !(node.importKind === 'type' && file.endsWith('-feature.ts'))) {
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
