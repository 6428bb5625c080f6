import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createTreeStore } from '../../index.ts';
import { createSource, turn } from '../../testing/source.ts';
import { node, sample, shown } from '../../testing/trees.ts';
import fixture from './fixtures/state-v1.json' with { type: 'json' };

function start(options = {}) {
  const errors = [];
  const onError = ({ message }) => errors.push(message);
  return {
    errors,
    tree: createTreeStore({ data: sample(), selectionMode: 'checkbox', onError, ...options }),
  };
}

test('version 1 is read and written as it was', () => {
  const { tree } = start();
  tree.restoreState(JSON.stringify(fixture));
  expect([shown(tree), tree.currentId, tree.value]).toEqual([
    ['Fruit', 'pear', 'apple'],
    'pear',
    ['apple', 'leek'],
  ]);
  expect(tree.saveState({ value: true })).toEqual(fixture);
  expect(tree.saveState()).not.toHaveProperty('value');
});

test('only differences from the defaults are saved', () => {
  const data = Array.from({ length: 1000 }, (_, i) => node(i, node(`${i}.0`)));
  const { tree } = start({ data, defaultExpanded: [1], defaultCurrentId: 2 });
  expect(tree.saveState()).toEqual({ version: 1 });
  tree.expandAll();
  expect(JSON.stringify(tree.saveState())).toBe('{"version":1,"expanded":{"allExcept":[]}}');
  tree.restoreState({ version: 1 });
  expect(tree.expanded).toEqual([1]);
});

test('a slice that was left out stays as it is', () => {
  const { tree } = start();
  const saved = tree.saveState({ omit: ['expanded'] });
  tree.expand('Veg');
  tree.activate('Veg');
  tree.restoreState(saved);
  expect([tree.expanded, tree.currentId]).toEqual([['Veg'], null]);
});

test('restoring loads branches level by level, and tolerates nodes that are gone', async () => {
  const source = createSource([node('Food', ...sample())]);
  const { tree, errors } = start({ data: [], loadChildren: source.loadChildren });
  tree.restoreState({ version: 1, expanded: ['Veg', 'gone', 'Food'], currentId: 'gone' });
  await source.settle();
  expect([shown(tree), errors]).toEqual([['Food', 'Fruit', 'Veg', 'leek'], []]);
});

const UNREADABLE = [
  ['{', 'not JSON'],
  ['[]', 'no `version`'],
  ['{"version":2}', 'Upgrade Espalier'],
  ['{"version":1,"filter":"x","expanded":[{}]}', '`expanded` is malformed'],
  ['{"version":1,"filter":"x","value":"apple"}', 'must be an array of ids'],
];

test.each(UNREADABLE)('%s is reported and changes nothing', (text, message) => {
  const { tree, errors } = start();
  tree.restoreState(text);
  expect([tree.saveState(), errors]).toEqual([{ version: 1 }, [expect.stringContaining(message)]]);
});

test('a slice that is undefined is at its default', () => {
  const { tree } = start();
  tree.restoreState({
    version: 1,
    expanded: undefined,
    filter: undefined,
    sort: undefined,
    currentId: undefined,
  });
  expect([tree.expanded, tree.filter, tree.sort, tree.currentId]).toEqual([[], '', [], null]);
});

describe('persist', () => {
  beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
  afterEach(() => void vi.useRealTimers());

  function persisted(getItem, setItem = vi.fn()) {
    return { setItem, ...start({ persist: { key: 'k', storage: { getItem, setItem } } }) };
  }

  test('restores at once, and writes changes together', async () => {
    const { tree, setItem } = persisted(() => '{"version":1,"expanded":["Veg"]}');
    expect(tree.expanded).toEqual(['Veg']);
    await turn();
    tree.expand('Fruit');
    tree.collapse('Veg');
    tree.destroy();
    expect(setItem).toHaveBeenCalledExactlyOnceWith('k', '{"version":1,"expanded":["Fruit"]}');
  });

  test('what the user does while a slow storage answers wins', async () => {
    const { tree } = persisted(async () => '{"version":1,"expanded":["Veg"],"currentId":"leek"}');
    tree.expand('Fruit');
    await turn();
    expect([tree.expanded, tree.currentId]).toEqual([['Fruit'], 'leek']);
  });

  test('a write waits for the one before it', async () => {
    const done = [];
    const { tree, setItem } = persisted(
      () => null,
      vi.fn(() => new Promise((resolve) => done.push(resolve))),
    );
    for (const text of ['a', 'b', 'c']) {
      tree.setFilter(text);
      await turn();
    }
    done[0]();
    await turn();
    expect(setItem.mock.calls.map(([, text]) => JSON.parse(text).filter)).toEqual(['a', 'c']);
  });

  test.each([
    ...UNREADABLE.map(
      ([text]) =>
        () =>
          text,
    ),
    () => Promise.reject(new Error('blocked')),
  ])('state that cannot be read is never overwritten (%#)', async (getItem) => {
    const { tree, errors, setItem } = persisted(getItem);
    await turn();
    tree.expand('Veg');
    await turn();
    expect([setItem.mock.calls, errors]).toEqual([[], [expect.stringContaining('could not read the state')]]);
  });

  function shared(isAsync) {
    const storage = {
      text: null,
      getItem: () => (isAsync ? Promise.resolve(storage.text) : storage.text),
      setItem: (_, text) => void (storage.text = text),
    };
    return storage;
  }

  test.each([false, true])(
    "another tab's newer version is kept, and reported once (async: %s)",
    async (isAsync) => {
      const storage = shared(isAsync);
      const { tree, errors } = start({ persist: { key: 'k', storage } });
      await turn();
      storage.text = '{"version":2}';
      tree.expand('Veg');
      await turn();
      tree.expand('Fruit');
      tree.destroy();
      await turn();
      expect([storage.text, errors]).toEqual(['{"version":2}', [expect.stringContaining('version 2')]]);
    },
  );

  test.each([false, true])('the next tree starts from the last change (async: %s)', async (isAsync) => {
    const persist = { key: 'k', storage: shared(isAsync) };
    const { tree } = start({ persist });
    await turn();
    persist.storage.text = '{"version":1,"filter":"another tab"}';
    tree.expand('Veg');
    tree.destroy();
    const next = start({ persist }).tree;
    await turn();
    expect(next.saveState()).toEqual({ version: 1, expanded: ['Veg'] });
  });

  test('a full quota is reported, and the tree goes on', async () => {
    const { tree, errors } = persisted(
      () => null,
      () => {
        throw new Error('full');
      },
    );
    tree.expand('Veg');
    await turn();
    expect([tree.expanded, errors]).toEqual([['Veg'], [expect.stringMatching(/could not write .*full/)]]);
  });
});
