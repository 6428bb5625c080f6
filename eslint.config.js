import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { oneWayImports } from './scripts/lint/one-way-imports.mjs';
import { noImportCircles } from './scripts/lint/no-import-circles.mjs';

const notShipped = ['**/*.{test,test-d,stories,fixture,fixtures}.*', '**/{testing,fixtures,stories}/**'];

const noDom = 'Core and server run without a DOM. Pass the value in from a hook.';
const domGlobals = ['localStorage', 'sessionStorage', 'navigator'].concat(
  Object.keys(globals.browser).filter((name) => !(name in globals['shared-node-browser'])),
);

export default defineConfig(
  globalIgnores(['dist', 'storybook-static', 'coverage']),
  js.configs.recommended,
  typescript.configs.recommended,
  reactHooks.configs.flat.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-explicit-any': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    // The benchmark calls its peers as their docs do, and is never built with React Compiler.
    files: ['packages/bench/**/*.jsx'],
    rules: { 'react-hooks/incompatible-library': 'off' },
  },
  {
    files: ['packages/{core,hooks,components,form,server}/src/**/*.{ts,tsx}'],
    ignores: notShipped,
    plugins: {
      espalier: { rules: { 'one-way-imports': oneWayImports, 'no-import-circles': noImportCircles } },
    },
    rules: { 'espalier/one-way-imports': 'error', 'espalier/no-import-circles': 'error' },
  },
  {
    files: ['packages/components/src/{frame,row,tree,table,tree-table,grouped-table,tree-select}/*.{ts,tsx}'],
    ignores: notShipped,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportSpecifier[imported.name="internalsOf"]',
          message: 'A view is made of public hooks. Have one of them return what it needs.',
        },
      ],
    },
  },
  {
    files: ['packages/{hooks,components,form}/src/**/*.{test,test-d}.{ts,tsx}'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              // Any relative path but those of test helpers and stories.
              regex: '^\\.(?!.*(testing|stories|fixture))',
              message: "Import the kit as an app does, from 'espalier' or one of its entries.",
            },
          ],
        },
      ],
    },
  },
  {
    files: ['packages/{core,server}/src/**/*.{ts,tsx}'],
    ignores: notShipped,
    rules: {
      'no-restricted-globals': [
        'error',
        ...[...new Set(domGlobals)].map((name) => ({ name, message: noDom })),
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'JSXElement, JSXFragment', message: 'Core and server hold no markup.' },
        {
          selector:
            'TSTypeReference[typeName.name=/^((HTML|SVG)\\w*Element|Element|Document|Window|(Keyboard|Mouse|Pointer|Drag|Focus)Event)$/]',
          message: noDom,
        },
      ],
    },
  },
);
