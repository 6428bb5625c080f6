// Turns each story into one file that an app can paste: its imports, its data, and a component with its args.
import path from 'node:path';
import { format } from 'prettier';
import ts from 'typescript';
import { slotOf, SPREAD } from './fill-source.mjs';
import { createGatherer, eachNode, readModule } from './modules.mjs';

export const storyFiles = () =>
  ts.sys.readDirectory(path.resolve('packages'), ['.tsx'], [], ['*/src/**/*.stories.tsx']);

function unwrap(node) {
  const isWrapped =
    node && (ts.isSatisfiesExpression(node) || ts.isAsExpression(node) || ts.isParenthesizedExpression(node));
  return isWrapped ? unwrap(node.expression) : node;
}

/** The properties of an object literal, with those that it spreads in. */
function fieldsOf(module, given) {
  const node = unwrap(given);
  if (node && ts.isIdentifier(node)) return fieldsOf(module, module.declarationOf(node)?.initializer);
  const entries = (node?.properties ?? []).flatMap((it) =>
    ts.isSpreadAssignment(it)
      ? Object.entries(fieldsOf(module, it.expression))
      : [[it.name.text, it.initializer ?? (it.body ? it : it.name)]],
  );
  return Object.fromEntries(entries);
}

/** The value of text, a number or a flag. Controls can change those, so they are filled in later. */
function plainValueOf(node) {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  return { true: true, false: false }[node.getText()];
}

/** The body of a story's `render`, rewritten to need no parameter. */
function inlineArgs(module, render, fixed, include) {
  const parameter = render.parameters[0];
  const picked = parameter?.name.elements?.filter((it) => !it.dotDotDotToken) ?? [];
  const whole = parameter?.name.elements?.find((it) => it.dotDotDotToken) ?? parameter;
  const argOf = (it) => (it.propertyName ?? it.name).text;
  const valueOf = (name) => (fixed[name] ? include(fixed[name]) : slotOf(name));
  const isArgs = (node) => whole && ts.isIdentifier(node) && module.declarationOf(node) === whole;
  const spreads = [];
  const edits = new Map();

  eachNode(render.body, (node) => {
    if (ts.findAncestor(node, (it) => edits.has(it))) return;
    // A key made of args only remounts a story when its controls change.
    if (ts.isJsxAttribute(node) && node.name.getText() === 'key' && /\bargs\./.test(node.getText()))
      edits.set(node, '');
    else if (ts.isCallExpression(node) && node.getText() === 'fn()') edits.set(node, 'console.log');
    else if (ts.isPropertyAccessExpression(node) && isArgs(node.expression))
      edits.set(node, valueOf(node.name.text));
    else if (ts.isJsxSpreadAttribute(node) && isArgs(node.expression)) {
      const taken = [
        ...picked.map(argOf),
        ...node.parent.properties.flatMap((it) => it.name?.getText() ?? []),
      ];
      const attributes = Object.keys(fixed)
        .filter((name) => !taken.includes(name))
        .map((name) => `${name}={${include(fixed[name])}}`);
      edits.set(node, [SPREAD + spreads.length, ...attributes].join(' '));
      spreads.push([...taken, ...Object.keys(fixed)]);
    }
  });

  let body = render.body.getText();
  const start = render.body.getStart();
  for (const [node, text] of [...edits].reverse()) {
    body = body.slice(0, node.getStart() - start) + text + body.slice(node.getEnd() - start);
  }
  const constants = picked.map((it) => `const ${it.name.text} = ${valueOf(argOf(it))};\n`).join('');
  return {
    spreads,
    body: constants + (ts.isBlock(render.body) ? body.slice(1, -1).trim() : `return ${body};`),
  };
}

async function sourceOf(module, meta, story, modules) {
  const gatherer = createGatherer(modules);
  const include = (node) => (gatherer.add(module, node), node.getText());
  const given = Object.entries({ ...fieldsOf(module, meta.args), ...fieldsOf(module, story.args) });
  // `fn()` is Storybook's spy.
  const all = given.filter(([, node]) => !['undefined', 'fn()'].includes(node.getText()));
  const fixed = Object.fromEntries(all.filter(([, node]) => plainValueOf(node) === undefined));
  const args = Object.fromEntries(
    all.filter(([name]) => !fixed[name]).map(([name, node]) => [name, plainValueOf(node)]),
  );
  const offByDefault = Object.entries(fieldsOf(module, meta.args))
    .filter(([, node]) => node.getText() === 'false')
    .map(([name]) => name);

  const render = unwrap(story.render ?? meta.render);
  const element = render && unwrap(render.body);
  // A story that only mounts a component of its own, with at most what a loader fetched, is that component.
  const isBare = element
    ? ts.isJsxSelfClosingElement(element) &&
      (story.loaders || render.parameters.length + element.attributes.properties.length === 0)
    : all.length === 0;
  let spreads = [];
  let last;
  if (isBare) last = `export default ${include(element?.tagName ?? unwrap(meta.component))};`;
  else if (render) {
    gatherer.add(module, render.body);
    const inlined = inlineArgs(module, render, fixed, include);
    spreads = inlined.spreads;
    last = `export default function Example() {\n${inlined.body}\n}`;
  } else {
    const attributes = Object.entries(fixed).map(([name, node]) => `${name}={${include(node)}}`);
    spreads = [Object.keys(fixed)];
    last = `export default function Example() { return <${include(unwrap(meta.component))} ${SPREAD}0 ${attributes.join(' ')} />; }`;
  }

  const template = await format(`${gatherer.print()}\n\n${last}`, {
    parser: 'typescript',
    singleQuote: true,
    printWidth: 100,
  });
  return { template, spreads, offByDefault, args };
}

/** The source of each story in a file, by its export's name. `fillSource(source, source.args)` gives the code. */
export async function storySources(file, text) {
  const module = readModule(file, text);
  const { statements } = module.source;
  const meta = fieldsOf(module, statements.find(ts.isExportAssignment).expression);
  const stories = statements
    .filter((it) => ts.isVariableStatement(it) && it.getText().startsWith('export'))
    .flatMap((it) => it.declarationList.declarations);
  const modules = new Map();
  const sources = {};
  for (const { name, initializer } of stories) {
    sources[name.text] = await sourceOf(module, meta, fieldsOf(module, initializer), modules);
  }
  return sources;
}
