import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function rulesBroken(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${file}` });
  return messages.map(({ ruleId }) => ruleId);
}

test.each([
  ['core/src/a/b.ts', "import '../../../hooks/src/index.ts';"],
  ['core/src/a/b/c.ts', "export * from '../../../../server/src/index.ts';"],
  ['core/src/a.ts', "export type { ReactNode } from 'react';"],
  ['core/src/a.ts', "export type A = import('react').ReactNode;"],
  ['server/src/a.ts', "import 'react-dom/server';"],
  ['server/src/a.ts', "import '../../hooks/src/index.ts';"],
  ['hooks/src/a.ts', "await import('../../components/src/index.ts');"],
  ['hooks/src/a.ts', "import '@atlaskit/pragmatic-drag-and-drop/combine';"],
  ['components/src/a.tsx', "import '../../form/src/index.ts';"],
  ['components/src/a.tsx', "import 'react-hook-form';"],
  ['form/src/a.ts', "import '../../examples/src/data/naics.ts';"],
  ['form/src/a.ts', "import 'espalier/core';"],
])('%s may not hold %s', async (file, code) => {
  expect(await rulesBroken(file, code)).toEqual(['espalier/one-way-imports']);
});

test.each([
  ['hooks/src/a/b.ts', "import '../../../core/src/index.ts'; import 'react';"],
  ['hooks/src/drag/drag-library.ts', "import '@atlaskit/pragmatic-drag-and-drop/combine';"],
  ['form/src/a.ts', "import '../../components/src/index.ts'; import 'react-hook-form';"],
  ['server/src/a.ts', "import 'jose'; export const reply = new Response();"],
  ['hooks/src/a.stories.tsx', "import 'espalier';"],
])('%s may hold %s', async (file, code) => {
  expect(await rulesBroken(file, code)).toEqual([]);
});

test.each([
  ['core/src/a.ts', 'export const a = document.title;', 'no-restricted-globals'],
  ['server/src/a.ts', 'export type A = HTMLElement;', 'no-restricted-syntax'],
  ['core/src/a.test.ts', 'export type A = any;', '@typescript-eslint/no-explicit-any'],
  [
    'hooks/src/a.ts',
    "import { useId } from 'react'; export const a = useId();",
    'react-hooks/rules-of-hooks',
  ],
])('%s with %s breaks %s', async (file, code, rule) => {
  expect(await rulesBroken(file, code)).toEqual([rule]);
});
