// Work that once grew with the square of the tree, each case against building one Map of every id.
// Usage: npm run bench:cliffs [-- <part of a case's name>]
import { createTreeStore, validateSelection } from '../../dist/core/src/index.js';

const SIZE = 100_000;
const LIMIT = 50;
const RUNS = 3;

/** Text ids, filled level by level. */
function grow(fanOut) {
  const nodes = Array.from({ length: SIZE }, (_, at) => ({ id: `node-${at}` }));
  for (let at = fanOut; at < SIZE; at++) (nodes[Math.floor(at / fanOut) - 1].children ??= []).push(nodes[at]);
  const idsOf = (isBranch) =>
    nodes.filter(({ children }) => Boolean(children) === isBranch).map(({ id }) => id);
  return { data: nodes.slice(0, fanOut), leaves: idsOf(false), branches: idsOf(true) };
}

/** So many ids from all over a list, in no order. */
const scatter = (ids, count) =>
  Array.from({ length: Math.min(count, ids.length) }, (_, at) => ids[(at * 7919) % ids.length]);

/** The tree of the run under way. Its idle audit would keep it alive through all the later runs. */
let current;

const open = ({ data }, options) =>
  (current = createTreeStore({
    data,
    selectionMode: 'checkbox',
    onValueChange() {},
    onExpandedChange() {},
    ...options,
  }));

function expectEqual(actual, wanted) {
  if (actual !== wanted) throw new Error(`Expected ${wanted}, but got ${actual}.`);
}

const lookUp = (name, count) => (shape) => {
  const ids = scatter(shape.leaves, count);
  const tree = open(shape, { defaultValue: ids });
  return () => expectEqual(ids.map((id) => tree[name](id)).filter(Boolean).length, count);
};

const select = (options, isOneChange) => (shape) => {
  const ids = scatter(shape.leaves, 9000);
  const tree = open(shape, options);
  return () => {
    if (isOneChange) tree.select(ids);
    else for (const id of ids) tree.select(id);
    expectEqual(tree.getCheckState(ids.at(-1)), true);
  };
};

const turn = (name, defaultExpanded, isOneChange) => (shape) => {
  const ids = scatter(shape.branches, 9000);
  const tree = open(shape, { defaultExpanded });
  return () => {
    if (isOneChange) tree[name](ids);
    else for (const id of ids) tree[name](id);
    expectEqual((tree.expanded.allExcept ?? tree.expanded).length, ids.length);
  };
};

const undo = (isAllChecked) => (shape) => {
  const ids = scatter(shape.leaves, 50);
  const tree = open(shape, { defaultValue: isAllChecked ? shape.leaves : ids });
  tree.remove(ids);
  return () => {
    tree.undo();
    expectEqual(tree.getCheckState(ids[0]), true);
  };
};

/** Each makes its tree, and returns the work to time. Those that need branches skip the flat list. */
const cases = {
  'getNode, 1,000 ids': lookUp('getNode', 1000),
  'getNode, 1,001 ids': lookUp('getNode', 1001),
  'getPath, 9,000 ids': lookUp('getPath', 9000),
  'getCheckState, 9,000 ids': lookUp('getCheckState', 9000),
  'select, a loop of 9,000': select(),
  'select, the same in multiple mode': select({ selectionMode: 'multiple' }),
  'select, a list of 9,000': select({}, true),
  'expand, a loop of 9,000 branches': turn('expand', []),
  'collapse, a loop of 9,000 branches': turn('collapse', 'all'),
  'expand, a list of 9,000 branches': turn('expand', [], true),
  '`within` on 1,000 branches': (shape) => () => {
    const within = scatter(shape.branches, 1000).map((id) => ({ id, max: 0 }));
    expectEqual(
      validateSelection({ data: shape.data, value: shape.leaves, rules: { within } }).length,
      within.length,
    );
  },
  'undo the removal of 50 leaves': undo(false),
  'the same with every leaf checked': undo(true),
};

function buildMap({ data }) {
  return () => {
    const byId = new Map();
    const nodes = [...data];
    for (const node of nodes) {
      byId.set(node.id, node);
      for (const child of node.children ?? []) nodes.push(child);
    }
    expectEqual(byId.size, SIZE);
  };
}

function median(prepare, fanOut) {
  const times = Array.from({ length: RUNS }, () => {
    const work = prepare(grow(fanOut));
    const start = performance.now();
    work();
    const ms = performance.now() - start;
    current?.destroy();
    return ms;
  });
  return times.sort((a, b) => a - b)[RUNS >> 1];
}

const shapes = { 'Ten to a branch': 10, 'A flat list': SIZE };
const floors = Object.values(shapes).map((fanOut) => median(buildMap, fanOut));
console.log(
  `| Work at ${SIZE.toLocaleString('en')} nodes | ${Object.keys(shapes).join(' | ')} |\n| --- | --- | --- |`,
);
console.log(`| One Map of every id | ${floors.map((ms) => `${ms.toFixed(0)} ms`).join(' | ')} |`);

for (const [name, prepare] of Object.entries(cases).filter(([name]) =>
  name.includes(process.argv[2] ?? ''),
)) {
  const cells = Object.values(shapes).map((fanOut, at) => {
    if (fanOut === SIZE && name.includes('branches')) return '';
    const ms = median(prepare, fanOut);
    const ratio = ms / floors[at];
    return `${ms.toFixed(0)} ms, ${ratio.toFixed(1)}×${ratio > LIMIT ? `, missed (${LIMIT}×)` : ''}`;
  });
  console.log(`| ${name} | ${cells.join(' | ')} |`);
}
