// Reads source files one at a time, and gathers what a piece of code needs from them into one file.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** The entry from which an app gets what a package's own folders hold. */
const ENTRIES = { components: 'espalier', hooks: 'espalier', core: 'espalier/core', form: 'espalier/form' };

export function eachNode(root, visit) {
  visit(root);
  ts.forEachChild(root, (child) => eachNode(child, visit));
}

/** A parsed file, and a way to find what declares a name in it. */
export function readModule(file, text = readFileSync(file, 'utf8')) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const options = { noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => source };
  const checker = ts.createProgram([file], options, host).getTypeChecker();
  function declarationOf(name) {
    const symbol = ts.isShorthandPropertyAssignment(name.parent)
      ? checker.getShorthandAssignmentValueSymbol(name.parent)
      : checker.getSymbolAtLocation(name);
    return symbol?.declarations?.[0];
  }
  return { file, source, declarationOf };
}

/** The statement that declares something, if that is a name at the top level of its file. */
function topStatementOf(declaration) {
  const named = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
  const statement = ts.isVariableDeclaration(named) ? named.parent.parent : named;
  return statement.parent && ts.isSourceFile(statement.parent) ? statement : undefined;
}

const namesOf = (statement) =>
  (statement.declarationList?.declarations ?? [statement]).map(({ name }) => name?.text);

/** A statement with the comments right above it. Those that head the file, or follow an empty line, are left out. */
function textOf(statement) {
  const above = statement
    .getFullText()
    .slice(0, statement.getLeadingTriviaWidth())
    .split(/\n\s*\n/)
    .at(-1);
  return (above + statement.getText().replace(/^export /, '')).replaceAll('/* @__PURE__ */ ', '').trim();
}

/**
 * Collects the imports and declarations that some code needs, through the project's own files. Where a file
 * has a neighbour named `*.stand-in.ts`, that is read instead: it replaces a large data set or a demo server.
 */
export function createGatherer(modules = new Map()) {
  const imports = new Map();
  const statements = new Set();
  const texts = [];

  function addImport(from, specifier) {
    imports.set(from, (imports.get(from) ?? new Set()).add(specifier));
  }

  /** Takes a name that `module` imports or passes on. */
  function follow(module, from, name, specifier) {
    if (from.startsWith('storybook/')) return;
    if (!from.startsWith('.')) return addImport(from, specifier);
    const target = path.resolve(path.dirname(module.file), from).replaceAll(path.sep, '/');
    const entry = ENTRIES[/packages\/(\w+)\/src/.exec(target)?.[1]];
    if (entry && !/\/(stories|testing)\//.test(target)) return addImport(entry, specifier);

    const file = [target.replace(/\.tsx?$/, '.stand-in$&'), target].find(existsSync);
    if (!modules.has(file)) modules.set(file, readModule(file));
    const other = modules.get(file);
    for (const statement of other.source.statements) {
      const passedOn = statement.exportClause?.elements?.find((it) => it.name.text === name);
      if (passedOn) return follow(other, statement.moduleSpecifier.text, name, specifier);
      if (namesOf(statement).includes(name)) return addStatement(other, statement);
    }
    throw new Error(
      `${path.relative('.', file)} lacks "${name}", which ${path.relative('.', module.file)} imports.`,
    );
  }

  function addStatement(module, statement) {
    if (statements.has(statement)) return;
    statements.add(statement);
    add(module, statement);
    texts.push(textOf(statement));
  }

  /** Takes all that a node refers to. */
  function add(module, node) {
    ts.forEachChild(node, (child) => add(module, child));
    const declaration = ts.isIdentifier(node) && module.declarationOf(node);
    if (!declaration) return;
    const importer = ts.findAncestor(declaration, ts.isImportDeclaration);
    if (importer && ts.isImportSpecifier(declaration)) {
      const specifier =
        (ts.isTypeOnlyImportDeclaration(importer.importClause) ? 'type ' : '') + declaration.getText();
      follow(
        module,
        importer.moduleSpecifier.text,
        (declaration.propertyName ?? declaration.name).text,
        specifier,
      );
    } else if (importer) {
      if (!statements.has(importer)) texts.unshift(importer.getText());
      statements.add(importer);
    } else if (topStatementOf(declaration)) addStatement(module, topStatementOf(declaration));
  }

  function print() {
    const lines = [...imports.keys()].sort().map((from) => {
      const all = imports.get(from);
      const names = [...all].filter((it) => !(it.startsWith('type ') && all.has(it.slice(5))));
      const [types, values] = [true, false].map((isType) =>
        names.filter((it) => it.startsWith('type ') === isType).sort(),
      );
      return `import { ${[...values, ...types].join(', ')} } from '${from}';`;
    });
    return [["import 'espalier/styles.css';", ...lines].join('\n'), ...texts].join('\n\n');
  }

  return { add, print };
}
