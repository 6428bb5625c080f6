import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const packages = path.join(import.meta.dirname, '../../packages');

/** A file's path below `packages/`. */
export const locate = (file) => path.relative(packages, file).replaceAll(path.sep, '/');

export const resolveImport = (file, specifier) => path.resolve(path.dirname(file), specifier);

const known = new Map();

/** The files of our own that a file imports, for their types too. */
export function importsOf(file) {
  if (!existsSync(file)) return [];
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const specifiers = ts
      .preProcessFile(readFileSync(file, 'utf8'))
      .importedFiles.map(({ fileName }) => fileName);
    known.set(file, {
      mtimeMs,
      files: specifiers.filter((it) => it.startsWith('.')).map((it) => resolveImport(file, it)),
    });
  }
  return known.get(file).files;
}

/** Makes an ESLint rule that puts each import to a function, which returns its objection. */
export function importRule(objectionTo) {
  return {
    meta: { type: 'problem', schema: [] },
    create(context) {
      function check(node) {
        const { source } = node;
        const message =
          typeof source?.value === 'string' && objectionTo(context.filename, source.value, node);
        if (message) context.report({ node: source, message });
      }
      const kinds = [
        'ImportDeclaration',
        'ImportExpression',
        'ExportAllDeclaration',
        'ExportNamedDeclaration',
        'TSImportType',
      ];
      return Object.fromEntries(kinds.map((kind) => [kind, check]));
    },
  };
}
