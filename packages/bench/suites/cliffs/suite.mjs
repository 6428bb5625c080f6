// Work that could grow with the square of the tree, each case against building one Map of every id.
import { createTreeStore, validateSelection } from '../../../../dist/core/src/index.js';
import { UsageError } from '../../runner/arguments.mjs';
import { digits, printTable } from '../../runner/tables.mjs';
import { median, timeOf } from '../../runner/timing.mjs';

const SIZE = 100_000;
/** The target: a case costs at most this many times what the Map does. */
const LIMIT = 50;

/** Text ids, filled level by level. */
function grow(fanOut) {
  const nodes = Array.from({ length: SIZE }, (_, at) => ({ id: `node-${at}` }));
  for (let at = fanOut; at < SIZE; at++) {
    const parent = nodes[Math.floor(at / fanOut) - 1];
    parent.children ??= [];
    parent.children.push(nodes[at]);
  }
  return {
    data: nodes.slice(0, fanOut),
    leaves: nodes.filter(({ children }) => !children).map(({ id }) => id),
    branches: nodes.filter(({ children }) => children).map(({ id }) => id),
  };
}

/** So many ids from all over a list, in no order. */
const scatter = (ids, count) =>
  Array.from({ length: Math.min(count, ids.length) }, (_, at) => ids[(at * 7919) % ids.length]);

/** The tree of the run under way. Its idle audit would keep it alive through all the later runs. */
let current;

function open({ data }, options) {
  current = createTreeStore({
    data,
    selectionMode: 'checkbox',
    onValueChange() {},
    onExpandedChange() {},
    ...options,
  });
  return current;
}

function expectEqual(actual, wanted) {
  if (actual !== wanted) throw new Error(`Expected ${wanted}, but got ${actual}.`);
}

const lookUp = (name, count) => (shape) => {
  const ids = scatter(shape.leaves, count);
  const tree = open(shape, { defaultValue: ids });
  return () => expectEqual(ids.map((id) => tree[name](id)).filter(Boolean).length, count);
};

const inLoop = (action, ids) => ids.forEach((id) => action(id));
const asList = (action, ids) => action(ids);

const select = (call, options) => (shape) => {
  const ids = scatter(shape.leaves, 9000);
  const tree = open(shape, options);
  return () => {
    call(tree.select, ids);
    expectEqual(tree.getCheckState(ids.at(-1)), true);
  };
};

const setExpansion = (call, name, defaultExpanded) => (shape) => {
  const ids = scatter(shape.branches, 9000);
  const tree = open(shape, { defaultExpanded });
  return () => {
    call(tree[name], ids);
    expectEqual((tree.expanded.allExcept ?? tree.expanded).length, ids.length);
  };
};

const undo =
  ({ isAllChecked }) =>
  (shape) => {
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
  'select, a loop of 9,000': select(inLoop),
  'select, the same in multiple mode': select(inLoop, { selectionMode: 'multiple' }),
  'select, a list of 9,000': select(asList),
  'expand, a loop of 9,000 branches': setExpansion(inLoop, 'expand', []),
  'collapse, a loop of 9,000 branches': setExpansion(inLoop, 'collapse', 'all'),
  'expand, a list of 9,000 branches': setExpansion(asList, 'expand', []),
  '`within` on 1,000 branches': (shape) => () => {
    const within = scatter(shape.branches, 1000).map((id) => ({ id, max: 0 }));
    expectEqual(
      validateSelection({ data: shape.data, value: shape.leaves, rules: { within } }).length,
      within.length,
    );
  },
  'undo the removal of 50 leaves': undo({ isAllChecked: false }),
  'the same with every leaf checked': undo({ isAllChecked: true }),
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

function medianTime(prepare, fanOut, runs) {
  const times = Array.from({ length: runs }, () => {
    const ms = timeOf(prepare(grow(fanOut)));
    current?.destroy();
    return ms;
  });
  return median(times);
}

export function run({ only, runs }) {
  const names = Object.keys(cases).filter((name) => name.includes(only));
  if (names.length === 0) throw new UsageError(`No case has "${only}" in its name.`);

  const shapes = [
    { title: 'Ten to a branch', fanOut: 10 },
    { title: 'A flat list', fanOut: SIZE },
  ].map((shape) => ({ ...shape, mapTime: medianTime(buildMap, shape.fanOut, runs) }));

  function cellOf(name, { fanOut, mapTime }) {
    if (fanOut === SIZE && name.includes('branches')) return '';
    const ms = medianTime(cases[name], fanOut, runs);
    const ratio = ms / mapTime;
    return `${ms.toFixed(0)} ms, ${ratio.toFixed(1)}×${ratio > LIMIT ? `, missed (${LIMIT}×)` : ''}`;
  }

  printTable(
    `${digits(SIZE)} nodes, medians of ${runs}`,
    ['Work', ...shapes.map(({ title }) => title)],
    [
      ['One Map of every id', ...shapes.map(({ mapTime }) => `${mapTime.toFixed(0)} ms`)],
      ...names.map((name) => [name, ...shapes.map((shape) => cellOf(name, shape))]),
    ],
  );
}
