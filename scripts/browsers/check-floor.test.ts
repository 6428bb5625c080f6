import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { faultsOfCode } from './check-code.mjs';
import { faultsOfStyles } from './check-styles.mjs';

const namesIn = (faults) => faults.map((fault) => fault.split(' is not in ')[0]);

test.each([
  ['[a="b"]:has([c="d"]) { color: red }', [':has']],
  ['a { & b { color: red } }', ['nesting']],
  ['a { user-select: none }', ['user-select']],
  ['a { -webkit-user-select: none; user-select: none }', []],
  [
    'a { --x: light-dark(red, blue); color: rgb(from red r g b); height: 1lh }',
    ['light-dark()', 'rgb(from …)', 'lh'],
  ],
  ['@starting-style { a { color: red } }', ['@starting-style']],
  ['@supports selector(:has(a)) { a:has(b) { height: 1lh } }', []],
  ['@layer a { a:where(:hover) { color: color-mix(in oklab, red, blue); content: ":has(;" } }', []],
])('%s needs %j', (css, names) => expect(namesIn(faultsOfStyles(css))).toEqual(names));

test('code is judged by the type that a member belongs to, unless it tests first', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'espalier-floor-'));
  const file = path.join(folder, 'sample.ts');
  writeFileSync(
    file,
    `const box = document.createElement('div');
    box.showPopover(); box.hidePopover?.(); box.focus({ preventScroll: true, focusVisible: true });
    box.matches(':popover-open'); box.closest('a:hover');
    Object.groupBy([], String); new Set().union(new Set()); [1].values().map(String); [1].toSorted();
    AbortSignal.any([]); new Intl.Segmenter(); requestIdleCallback(() => {});
    const { ariaLabel, id } = box;
    if ('checkVisibility' in box) box.checkVisibility();
    ({ union() {} }).union();`,
  );
  const program = ts.createProgram([file], { lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'], types: [] });
  rmSync(folder, { recursive: true });
  expect(namesIn(faultsOfCode(program, [program.getSourceFile(file)]))).toEqual([
    'showPopover',
    'focus({ focusVisible })',
    ':popover-open',
    'groupBy',
    'union',
    'map',
    'any',
    'Segmenter',
    'requestIdleCallback',
    'ariaLabel',
  ]);
});
