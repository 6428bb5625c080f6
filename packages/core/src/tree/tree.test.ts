import { describe, expect, test, vi } from 'vitest';
import { createTreeStore, validateSelection } from '../index.ts';
import { turn } from '../testing/source.ts';
import { node, shown } from '../testing/trees.ts';

const leaves = (count) => Array.from({ length: count }, (_, id) => node(id));

function open(data, options = {}) {
  const errors = [];
  const onError = ({ message }) => errors.push(message);
  return {
    errors,
    tree: createTreeStore({ data, selectionMode: 'checkbox', defaultExpanded: 'all', onError, ...options }),
  };
}

describe('ids', () => {
  test('come back as they were', () => {
    const { tree } = open([node(0, node(''), node('0'))], { valueMode: 'all' });
    tree.select(0);
    expect(tree.value).toEqual([0, '', '0']);
    expect(new Set([0, 1, 2].map((i) => tree.getRow(i).key)).size).toBe(3);
  });

  test('a repeated one is reported once and left out', () => {
    const build = () => [node('a', node('x')), node('b', node('x'), node('y'))];
    const { tree, errors } = open(build());
    tree.setOptions({ data: build() });
    expect(shown(tree)).toEqual(['a', 'x', 'b', 'y']);
    expect(errors).toEqual([expect.stringMatching(/"x" is repeated under "b"\. Give each node its own id/)]);
  });
});

describe.each([
  ['early', 3],
  ['beyond the nodes that are checked at once', 30_000],
])('a bad node %s', (_, count) => {
  const cycle = () => {
    const it = node('bad', node('good'));
    it.children.push(it);
    return it;
  };
  const faults = [
    ['a cycle', cycle, /"bad" contains itself/],
    ['no id', () => node('bad', node('good'), { label: 'x' }), /under "bad" has no id/],
    ['a null', () => node('bad', node('good'), null), /under "bad" has no id/],
    ['an undefined', () => node('bad', node('good'), undefined), /under "bad" has no id/],
    ['NaN for an id', () => node('bad', node('good'), node(NaN)), /under "bad" has no id/],
    ['a repeated id', () => node('bad', node('good'), node('good')), /"good" is repeated/],
  ];
  const readers = [
    {},
    { getId: (it) => it.id, getChildren: (it) => it.children, getLabel: (it) => it.label },
  ];

  test.each(faults)('%s is reported and left out when it is shown', async (_, make, message) => {
    for (const options of readers) {
      const { tree, errors } = open([...leaves(count), make()], options);
      for (let row = count; row < count + 3; row++) tree.getRow(row);
      await turn();
      expect(errors).toEqual([expect.stringMatching(message)]);
      expect(tree.rowCount).toBe(count + 2);
    }
  });

  test.each(faults.slice(0, 5))('%s never enters the value', async (_, make, message) => {
    for (const cascade of [true, { down: true, up: false }]) {
      const { tree, errors } = open([...leaves(count), make()], { defaultExpanded: [], cascade });
      tree.select('bad');
      await turn();
      expect(tree.value).toEqual(cascade === true ? ['good'] : ['bad', 'good']);
      expect(errors).toEqual([expect.stringMatching(message)]);
    }
  });

  test('an id that is none never enters the value from deep in a branch', async () => {
    const data = [...leaves(count), node('top', node('bad', node('good'), node(NaN)))];
    const { tree } = open(data, { defaultExpanded: [] });
    tree.select('top');
    await turn();
    expect(tree.value).toEqual(['good']);
  });

  test.each(faults)('%s breaks neither the filter nor the rules', async (_, make) => {
    const data = [...leaves(count), make()];
    const { tree } = open(data, { defaultExpanded: [], defaultFilter: 'good' });
    shown(tree);
    await turn();
    expect(shown(tree)).toEqual(['bad', 'good']);

    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(validateSelection({ data, value: ['bad'], rules: { max: 1 } })).toEqual([]);
    expect(error).toHaveBeenCalledOnce();
    error.mockRestore();
  });
});

describe.each([
  [
    'a chain 10,000 deep',
    () => leaves(10_000).reduceRight((child, it) => ({ ...it, children: [child] })),
    9_999,
  ],
  ['100,000 children', () => ({ ...node('top'), children: leaves(100_000) }), 99_999],
])('%s', (_, build, last) => {
  const top = build();
  const size = last + (top.id === 'top' ? 3 : 2);

  test.each([{ valueMode: 'all' }, { valueMode: 'exceptions' }, { cascade: { down: false } }])(
    'takes every operation with %j',
    (mode) => {
      const { tree, errors } = open([top, node('other')], { ...mode, defaultExpanded: [] });
      tree.reveal(last);
      expect(tree.rowCount).toBe(size);
      expect(tree.getRow(size - 2).id).toBe(last);
      tree.collapse(top.id);
      tree.expandAll();
      tree.selectAll();
      tree.deselect(last);
      expect(tree.getCheckState(top.id)).toBe(top.id === 'top' && 'mixed');
      tree.select(last);
      expect([tree.getCheckState(top.id), tree.mixedIds]).toEqual([true, []]);
      expect(
        validateSelection({ ...mode, data: [top], value: tree.value, rules: { required: true } }),
      ).toEqual([]);

      tree.setSort([{ id: 'id', direction: 'desc' }]);
      tree.setFilter(String(last));
      expect(tree.getRow(tree.rowCount - 1).id).toBe(last);
      tree.restoreState({ version: 1, expanded: { allExcept: [] } });

      tree.rename(last, 'renamed');
      tree.move([last], { inside: null });
      tree.copy([top.id], { inside: null });
      tree.remove([top.id]);
      for (let i = 0; i < 4; i++) tree.undo();
      expect(tree.getNode(top.id)).toBe(top);
      expect([tree.rowCount, errors]).toEqual([size, []]);
    },
  );
});

test('a change inside a closed branch shows when it opens again', () => {
  const { tree } = open([node('a', node('b', node('c', node('d'))), node('e'))]);
  tree.collapse('a');
  tree.collapse('c');
  tree.expand('a');
  expect(shown(tree)).toEqual(['a', 'b', 'c', 'e']);
  tree.collapse('b');
  tree.add([node('f')], { after: 'c' });
  tree.expand('b');
  expect(shown(tree)).toEqual(['a', 'b', 'c', 'f', 'e']);
});

test('a local action reads only the nodes near it', () => {
  const grow = (id, depth) =>
    node(id, ...(depth ? leaves(10).map((it) => grow(`${id}.${it.id}`, depth - 1)) : []));
  let reads = 0;
  const { tree } = open([grow('a', 5), grow('b', 1)], {
    getChildren: (it) => (reads++, it.children),
    valueMode: 'branches',
  });
  tree.select('a');
  tree.getNode('a.9.9.9.9.9');
  tree.getNode('b.0');

  for (const act of [
    () => tree.collapse('a.9.9.9.9'),
    () => tree.expand('a.9.9.9.9'),
    () => tree.collapse('a'),
    () => tree.expand('a'),
    () => tree.deselect('a.9.9.9.9.9'),
    () => tree.rename('a.9.9.9.9.9', 'x'),
    () => tree.move(['a.9.9.9.9.9'], { after: 'b.0' }),
    () => tree.remove(['a.9.9.9.9.9']),
    tree.undo,
    tree.undo,
    tree.redo,
  ]) {
    reads = 0;
    act();
    expect(reads, String(act)).toBeLessThan(2000);
  }
});

test('a loop of lookups reads the tree only a few times over', () => {
  const data = leaves(300).map((it) => ({
    ...it,
    children: leaves(100).map(({ id }) => node(`${it.id}.${id}`)),
  }));
  let reads = 0;
  const tree = createTreeStore({ data, getId: (it) => (reads++, it.id) });
  for (const { children } of data)
    for (const { id } of children.slice(0, 10)) expect(tree.getPath(id)).toHaveLength(2);
  expect(tree.getNode('ghost')).toBe(undefined);
  expect(reads).toBeLessThan(25 * 30_000);
});

test('flags from a text file mean what they say, and an element is no label', () => {
  const onError = vi.fn();
  const data = [
    { id: 'a', label: { $$typeof: 1 }, disabled: 'false' },
    { id: 'b', disabled: '0' },
    { id: 'c', disabled: 'TRUE' },
    { id: 1n },
  ];
  const tree = createTreeStore({ data, onError });
  expect([0, 1, 2].map((at) => tree.getRow(at).isDisabled)).toEqual([false, false, true]);
  expect(tree.getRow(0).label).toBe('a');
  expect(onError.mock.calls.join()).toMatch(/the bigint 1.*is an element/);
});
