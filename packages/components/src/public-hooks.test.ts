import * as publicApi from 'espalier';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** React's own hook, in a form that does not warn on the server. */
const REACT_STAND_IN = 'useLayoutEffect';

const isShipped = (file: string) =>
  /\.tsx?$/.test(file) && !/\.(test|test-d|stories)\.|(^|[/\\])(testing|stories)[/\\]/.test(file);

/** The names of the hooks that a source imports from the hooks package. A namespace could hold any. */
function importedHooks(source: string): string[] {
  const { statements } = ts.createSourceFile('component.tsx', source, ts.ScriptTarget.Latest);
  return statements.filter(ts.isImportDeclaration).flatMap(({ moduleSpecifier, importClause }) => {
    const bindings = importClause?.namedBindings;
    if (!bindings || !(moduleSpecifier as ts.StringLiteral).text.includes('/hooks/src/')) return [];
    if (ts.isNamespaceImport(bindings)) return ['*'];
    const names = bindings.elements.map(({ propertyName, name }) => (propertyName ?? name).text);
    return names.filter((name) => /^use[A-Z]/.test(name));
  });
}

const privateHooksIn = (source: string) =>
  importedHooks(source).filter((name) => !(name in publicApi) && name !== REACT_STAND_IN);

test('components import only public hooks', () => {
  const files = readdirSync(import.meta.dirname, { recursive: true, encoding: 'utf8' }).filter(isShipped);
  const faults = files.flatMap((file) =>
    privateHooksIn(readFileSync(path.join(import.meta.dirname, file), 'utf8')).map(
      (name) => `${file} imports ${name}`,
    ),
  );
  expect(files).toContain(path.join('tree', 'tree.tsx'));
  expect(faults).toEqual([]);
});

test.each([
  ['{ useTreeView, useView, flag }', ['useView']],
  ['{ useView as useTreeView }', ['useView']],
  ['* as hooks', ['*']],
])('the check sees through an import of %s', (names, expected) => {
  expect(privateHooksIn(`import ${names} from '../../../hooks/src/interface/view.ts';`)).toEqual(expected);
});
