import { afterEach, describe, expect, test, vi } from 'vitest';
import { createTreeStore } from '../../index.ts';
import { createSource, turn } from '../../testing/source.ts';
import { node, sample, shown } from '../../testing/trees.ts';

afterEach(() => void vi.useRealTimers());

function lazy(options = {}, source = createSource(sample())) {
  const { roots, loadChildren } = source;
  const onValueChange = vi.fn();
  const tree = createTreeStore({
    data: roots,
    loadChildren,
    selectionMode: 'checkbox',
    onValueChange,
    ...options,
  });
  return { tree, source, onValueChange };
}

function withPaths(options, source = createSource(sample())) {
  return lazy({ loadPaths: source.loadPaths, search: source.search, ...options }, source);
}

describe('checks', () => {
  test('an unloaded branch stands in for its leaves, and opening it changes nothing', async () => {
    const { tree, source, onValueChange } = lazy();
    tree.select('Fruit');
    expect([tree.value, source.log]).toEqual([['Fruit'], []]);
    tree.expand('Fruit');
    await source.settle();
    expect([tree.value, tree.getCheckState('apple'), tree.getCheckState('pear')]).toEqual([
      ['Fruit'],
      true,
      true,
    ]);
    expect(onValueChange).toHaveBeenCalledOnce();
  });

  test('an id in an unloaded branch is kept, and not called unknown', async () => {
    const { tree, source } = lazy({ defaultValue: ['pear'], defaultExpanded: ['Veg'] });
    await source.settle();
    tree.select('leek');
    expect([tree.value, tree.unknownIds]).toEqual([['leek', 'pear'], []]);
  });

  test('one request for paths gives closed branches their true state', async () => {
    const { tree, source } = withPaths({ defaultValue: ['pear', 'leek', 'fig'] });
    await source.settle();
    expect(source.log).toEqual(['paths pear,leek,fig']);
    expect([tree.mixedIds, tree.getCheckState('Veg'), tree.unknownIds]).toEqual([['Fruit'], true, ['fig']]);
  });

  test.each([
    ['exceptions', { include: ['Fruit'], exclude: ['apple'] }, 1],
    ['leaves', ['pear'], 2],
    ['all', ['pear'], 2],
    ['branches', ['pear'], 2],
  ])('an uncheck on the first page loads only what %s needs', async (valueMode, value, loads) => {
    const { tree, source } = lazy({ valueMode, defaultExpanded: ['Fruit'] }, createSource(sample(), 1));
    await source.settle();
    tree.select('Fruit');
    tree.deselect('apple');
    expect(tree.isBusy).toBe(loads > 1);
    await source.settle();
    expect([tree.value, source.log.length, tree.isBusy]).toEqual([value, loads, false]);
  });

  test('a change whose load fails leaves the value as it was', async () => {
    const { tree, source } = lazy(
      { defaultValue: ['Fruit'], defaultExpanded: ['Fruit'] },
      createSource(sample(), 1),
    );
    await source.settle();
    tree.deselect('apple');
    await source.reply(0, 'fail');
    expect([tree.value, tree.isBusy, shown(tree)]).toEqual([
      ['Fruit'],
      false,
      ['Fruit', 'apple', '[error]', 'Veg'],
    ]);
  });

  test('a parent saved beside one deep leaf is not spelled out before that leaf is found', async () => {
    const source = createSource([node('Food', ...sample()), node('Other')]);
    const { tree } = lazy({ defaultValue: ['Food', 'apple'], defaultExpanded: ['Food'] }, source);
    await source.settle();
    tree.select('Other');
    await source.settle();
    expect(tree.value).toEqual(['apple', 'Other']);
  });

  test.each(['leaves', 'all', 'branches', 'exceptions'])(
    'a locked node that loads after its branch was checked is never listed in %s',
    async (valueMode) => {
      const data = [{ id: 'Fruit', hasChildren: true }];
      const loadChildren = () => [node('apple'), { id: 'pear', disabled: true }];
      for (const [defaultValue, left] of [
        [[], []],
        [['Fruit'], ['pear']],
      ]) {
        const tree = createTreeStore({
          data,
          loadChildren,
          valueMode,
          defaultValue,
          defaultExpanded: [],
          selectionMode: 'checkbox',
        });
        tree.select('Fruit');
        tree.expand('Fruit');
        await expect.poll(() => shown(tree)).toContain('pear');
        tree.deselect('Fruit');
        expect(tree.value.include ?? tree.value).toEqual(left);
      }
    },
  );
});

describe('an action that waits for a page', () => {
  function waiting(options = {}) {
    let release;
    const page = new Promise((resolve) => (release = () => resolve([node('late')])));
    const tree = createTreeStore({
      selectionMode: 'checkbox',
      data: [...sample(), { id: 'Lazy', hasChildren: true }],
      defaultValue: ['Lazy'],
      defaultExpanded: ['Fruit', 'Lazy'],
      loadChildren: (_, { cursor }) => (cursor ? page : { nodes: [node('early')], nextCursor: 1 }),
      ...options,
    });
    const start = async () => {
      await expect.poll(() => shown(tree)).toContain('early');
      tree.deselect('early');
      expect(tree.isBusy).toBe(true);
    };
    const end = async () => (release(), expect.poll(() => tree.isBusy).toBe(false));
    return { tree, start, end };
  }

  test('keeps the filter that it was made under', async () => {
    const { tree, start, end } = waiting();
    await start();
    tree.setFilter('apple');
    tree.select('Fruit');
    tree.setFilter('');
    await end();
    expect(tree.value).toEqual(['apple', 'late']);
  });

  test('is not narrowed by a later filter, or changed by a later use of its list', async () => {
    const { tree, start, end } = waiting();
    await start();
    const ids = ['Fruit'];
    tree.select(ids);
    ids.push('Veg');
    tree.setFilter('apple');
    await end();
    expect(tree.value).toEqual(['apple', 'pear', 'late']);
  });

  test('changes neither the value nor the data once the tree is read-only', async () => {
    const { tree, start, end } = waiting();
    await start();
    tree.remove(['Veg']);
    tree.setOptions({ readOnly: true });
    await end();
    expect([tree.value, tree.getNode('Veg')?.id]).toEqual([['Lazy'], 'Veg']);
  });
});

describe('children', () => {
  test('a failure shows an error row, and a retry is one more call', async () => {
    const onError = vi.fn();
    const { tree, source } = lazy({ onError });
    tree.expand('Fruit');
    expect(shown(tree)).toEqual(['Fruit', '[loading]', 'Veg']);
    await source.reply(0, 'fail');
    expect([shown(tree), source.log.length, onError.mock.calls.length]).toEqual([
      ['Fruit', '[error]', 'Veg'],
      1,
      1,
    ]);
    tree.loadMore('Fruit');
    await source.settle();
    expect([shown(tree), source.log.length]).toEqual([['Fruit', 'apple', 'pear', 'Veg'], 2]);
  });

  test('an open branch loads once, and supplied children never', async () => {
    const data = [{ ...node('Fruit'), hasChildren: true }, sample()[1]];
    const { source } = lazy({ data, defaultExpanded: ['Fruit', 'Veg'] });
    await source.settle();
    expect(source.log).toEqual(['children Fruit']);
  });

  test('closing a branch aborts its load', () => {
    const { tree, source } = lazy({ defaultExpanded: ['Fruit'] });
    tree.collapse('Fruit');
    expect(source.calls[0].signal.aborted).toBe(true);
  });

  test('a branch that turns out to be empty becomes a leaf', async () => {
    const { tree } = lazy({ data: [node('a')], loadChildren: () => [], defaultExpanded: ['a'] });
    await turn();
    expect([shown(tree), tree.getRow(0).isBranch]).toEqual([['a'], false]);
  });

  test('roots come in pages too', async () => {
    const { tree, source } = lazy({ data: undefined }, createSource(sample(), 1));
    await source.settle();
    expect([shown(tree), tree.getRow(0).childCount]).toEqual([['Fruit', '[more]'], 2]);
    tree.loadMore();
    await source.settle();
    expect(shown(tree)).toEqual(['Fruit', 'Veg']);
  });

  test('old rows stay through a reload and through new data, but a rebuild loads nothing', async () => {
    const { tree, source } = lazy({ defaultExpanded: ['Fruit'] });
    await source.settle();
    tree.setOptions({ data: structuredClone(source.roots) });
    expect(source.calls).toEqual([]);

    source.data = [node('Fruit', node('fig'))];
    tree.reload('Fruit');
    expect(shown(tree)).toEqual(['Fruit', 'apple', 'pear', 'Veg']);
    source.data = [node('Fruit', node('plum'))];
    tree.setOptions({ data: [{ ...node('Fruit'), hasChildren: true }] });
    expect(shown(tree)).toEqual(['Fruit', 'apple', 'pear']);
    await source.reply(1);
    await source.reply(0);
    expect(shown(tree)).toEqual(['Fruit', 'plum']);
  });

  test.each([
    [() => 'text', 'must return nodes'],
    [() => undefined, 'must return nodes'],
    [() => ({ nodes: [], nextCursor: 1 }), 'the cursor that it was given'],
  ])('a bad answer is an error that says so', async (loadChildren, message) => {
    const { tree } = lazy({ data: [], loadChildren });
    await turn();
    tree.loadMore();
    await turn();
    expect(tree.getRow(0).error.message).toContain(message);
  });
});

describe('expand-all on an endless tree', () => {
  function endless(options) {
    const loadChildren = vi.fn(async (it) => [0, 1].map((i) => node(`${it.id}.${i}`)));
    return { loadChildren, ...lazy({ data: [node('a')], loadChildren, ...options }) };
  }

  test('stops at its bound', async () => {
    const { tree, loadChildren } = endless({ maxBranchLoads: 10 });
    tree.expandAll();
    expect(tree.isBusy).toBe(true);
    await expect.poll(() => tree.isBusy).toBe(false);
    expect([loadChildren.mock.calls.length, tree.rowCount]).toEqual([10, 21]);
  });

  test('can be cancelled', async () => {
    const { tree, loadChildren } = endless();
    tree.expandAll();
    tree.cancel();
    await turn();
    expect([loadChildren.mock.calls.length, tree.isBusy, shown(tree)]).toEqual([1, false, ['a']]);
  });
});

test('search waits for the text to rest, and only the newest answer counts', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { tree, source } = withPaths();
  tree.setFilter('l');
  tree.setFilter('leek');
  await turn();
  tree.setFilter('pear');
  await source.reply(1);
  await source.reply(0);
  expect([source.log, shown(tree)]).toEqual([
    ['search leek', 'search pear'],
    ['Fruit', 'pear'],
  ]);
  tree.select('Fruit');
  tree.setFilter('');
  expect([tree.value, tree.mixedIds]).toEqual([['pear'], ['Fruit']]);
});

test('search answers the filter of a tree that loads nothing', async () => {
  const data = sample();
  const tree = createTreeStore({
    data,
    filter: 'allium',
    searchDelay: 0,
    search: () => [[data[1], data[1].children[0]]],
  });
  await expect.poll(() => shown(tree)).toEqual(['Veg', 'leek']);
});

test('reveal finds a node in an unloaded branch', async () => {
  const { tree, source } = withPaths();
  tree.reveal('pear');
  await source.settle();
  expect(shown(tree)).toEqual(['Fruit', 'apple', 'pear', 'Veg']);
});
