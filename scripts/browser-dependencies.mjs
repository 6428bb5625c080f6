import { existsSync, readFileSync } from 'node:fs';

// The drag library has an entry point per function, and this one module names all that are in use.
const dragModule = new URL('../packages/hooks/src/drag/drag-library.ts', import.meta.url);
const dragSource = existsSync(dragModule) ? readFileSync(dragModule, 'utf8') : '';

/** Bundled before the first page opens: a package that Vite discovers later reloads the page, mid-test. */
export const browserDependencies = [
  'react',
  'react/jsx-runtime',
  'react/jsx-dev-runtime',
  'react-dom',
  'react-dom/client',
  'react-dom/server',
  'react-hook-form',
  '@hookform/resolvers/zod',
  '@hookform/resolvers/standard-schema',
  'zod',
  'jose',
  '@floating-ui/react',
  '@tanstack/react-table',
  '@tanstack/react-virtual',
  '@testing-library/dom',
  '@testing-library/react',
  '@testing-library/user-event',
  '@guidepup/virtual-screen-reader',
  'axe-core',
  'fast-check',
  ...(dragSource.match(/(?<=(?<!type \{[^}]*\} )from ')@atlaskit[^']+/g) ?? []),
];
