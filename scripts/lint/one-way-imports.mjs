import path from 'node:path';

/** For each shipped package: the packages and the libraries that its source may import. */
const allowed = {
  core: { packages: [], libraries: [] },
  server: { packages: ['core'], libraries: ['jose'] },
  hooks: { packages: ['core'], libraries: ['react', 'react-dom', '@tanstack', '@floating-ui'] },
  components: { packages: ['hooks', 'core'], libraries: ['react', 'react-dom', '@tanstack', '@floating-ui'] },
  form: { packages: ['components', 'hooks', 'core'], libraries: ['react', 'react-dom', 'react-hook-form'] },
};

const dragModule = 'hooks/src/drag/drag-library.ts';

/** An ESLint rule. It resolves each path, so the depth of a file or an alias cannot hide an import. */
export const oneWayImports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const locate = (file) =>
      path.relative(path.join(import.meta.dirname, '../../packages'), file).replaceAll(path.sep, '/');
    const [own] = locate(context.filename).split('/');
    const { packages, libraries } = allowed[own];

    function objectionTo(specifier) {
      if (specifier.startsWith('.')) {
        const [target] = locate(path.resolve(path.dirname(context.filename), specifier)).split('/');
        if (target === own || packages.includes(target)) return;
        return `Imports run one way: ${own} may not import ${target}.`;
      }
      const [library] = specifier.split('/');
      if (library === 'espalier') return 'Shipped code imports by relative path; the alias is for tooling.';
      if (library === '@atlaskit') {
        if (locate(context.filename) === dragModule) return;
        return `Only ${dragModule}, which the build bundles, may import the drag library.`;
      }
      if (!libraries.includes(library)) return `${own} may not import "${specifier}".`;
    }

    function check({ source }) {
      const message = typeof source?.value === 'string' && objectionTo(source.value);
      if (message) context.report({ node: source, message });
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
