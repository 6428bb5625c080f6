import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { importsOf, locate } from './imports.mjs';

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
  ['hooks/src/a.ts', "import '../../core/src/tree/entry.ts';"],
  ['core/src/tree/a.ts', "export type { Model } from '../model/model.ts';"],
  ['core/src/model/a.ts', "import '../tools/columns/reader.ts';"],
  ['core/src/tools/rules/a.ts', "import '../../store/store.ts';"],
  ['core/src/tools/data/a.ts', "import '../columns/reader.ts';"],
  ['core/src/tools/unlisted/a.ts', "import '../../tree/entry.ts';"],
  ['core/src/store/a.ts', "import '../features/ports.ts';"],
  ['core/src/features/editing/a.ts', "import '../loading/loader.ts';"],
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
  ['core/src/tree/entry.ts', "export type { Hit } from './walk.ts';", 'espalier/no-import-circles'],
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

test('at most 30 files are imported from another package', () => {
  const packageOf = (file) => locate(file).split('/')[0];
  const shipped = ['core', 'hooks', 'components', 'form', 'server']
    .flatMap((name) =>
      readdirSync(`packages/${name}/src`, { recursive: true }).map((file) =>
        path.resolve(`packages/${name}/src`, file),
      ),
    )
    .filter(
      (file) => /\.tsx?$/.test(file) && !/\.(test|test-d|stories)\.|\/(testing|stories)\//.test(locate(file)),
    );
  const imported = new Set(
    shipped.flatMap((file) => importsOf(file).filter((it) => packageOf(it) !== packageOf(file))),
  );
  expect(imported.size).toBeGreaterThan(0);
  expect(imported.size).toBeLessThanOrEqual(30);
});
