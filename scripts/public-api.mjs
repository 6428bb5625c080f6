// Compares what the built package exports with the record, so that the public API changes only on purpose,
// and checks that a user can import the types that its signatures name.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { findUnexportedTypes, NEED_NO_IMPORT } from './unexported-types.mjs';

const record = '.ci/public-api.txt';
const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.entries(exports).filter(([, target]) => target.default?.endsWith('.js'));

const program = ts.createProgram(
  entries.map(([, { types }]) => types),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const isOwn = (node) => path.relative('.', node.getSourceFile().fileName).startsWith('dist');

/** The top-level statements of the package that declare a symbol. */
const statementsOf = (symbol) =>
  (resolve(symbol).declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent) && isOwn(node));

// Without paths and private members, moving a file or changing the inside of a class changes nothing here.
const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\(["']\.[^)]*\)\./g, '')
    .replace(/^ +(private |#private).*\n/gm, '');

const reached = new Set();
const sections = entries.map(([subpath, { types }]) => {
  const source = program.getSourceFile(types);
  if (!source) throw new Error(`${types} is missing. Run \`npm run build\` first.`);
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(source));
  for (const statement of symbols.flatMap(statementsOf)) reached.add(statement);
  const lines = symbols.map(
    (symbol) => symbol.name + (resolve(symbol).flags & ts.SymbolFlags.Value ? '' : ' (type)'),
  );
  return `# ${path.posix.join(name, subpath)}\n\n${lines.sort().join('\n')}`;
});

function statementsAt(identifier) {
  const symbol = checker.getSymbolAtLocation(identifier);
  return symbol ? statementsOf(symbol) : [];
}

const unexported = findUnexportedTypes(new Set(reached), statementsAt);

// A type that an export mentions is a promise too, exported or not.
function follow(node) {
  if (ts.isIdentifier(node)) for (const statement of statementsAt(node)) reached.add(statement);
  ts.forEachChild(node, follow);
}
for (const statement of reached) follow(statement);

const nameOf = (node) => (node.name ?? node.declarationList?.declarations[0].name)?.getText() ?? '';
const declarations = [...reached].sort((a, b) => nameOf(a).localeCompare(nameOf(b), 'en')).map(print);
const current = `${[...sections, '# Declarations', ...declarations].join('\n\n')}\n`;

for (const [type, owner] of unexported) {
  if (NEED_NO_IMPORT.has(nameOf(type))) continue;
  console.error(
    `\`${nameOf(owner)}\` names \`${nameOf(type)}\`, which no entry exports. Export it, or list it in scripts/unexported-types.mjs.`,
  );
  process.exitCode = 1;
}

if (process.argv.includes('--update')) writeFileSync(record, current);
else if (readFileSync(record, 'utf8') === current) console.log(`The public API matches ${record}.`);
else {
  spawnSync('git', ['--no-pager', 'diff', '--no-index', record, '-'], {
    input: current,
    stdio: ['pipe', 1, 2],
  });
  console.error(
    `The public API differs from ${record}. If that is meant, run \`npm run api:update\` and commit it.`,
  );
  process.exitCode = 1;
}
