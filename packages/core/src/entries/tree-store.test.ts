import { describe, expect, test, vi } from 'vitest';
import { createTreeStore } from '../index.ts';
import { node, sample, shown } from '../testing/trees.ts';

const checkboxes = (options = {}) =>
  createTreeStore({ data: sample(), selectionMode: 'checkbox', ...options });

describe('new data', () => {
  test('a rebuild keeps checks, open branches and the filter', () => {
    const tree = checkboxes({ defaultFilter: 'e' });
    tree.select('apple');
    tree.collapse('Veg');
    const { value } = tree;
    tree.setOptions({ data: sample(), getId: (it) => it.id });
    expect(tree.value).toBe(value);
    expect([tree.filter, shown(tree)]).toEqual(['e', ['Fruit', 'apple', 'pear', 'Veg']]);
  });

  test('an inline predicate keeps what was closed under it', () => {
    const tree = checkboxes({ filter: ({ id }) => id === 'pear' });
    tree.collapse('Fruit');
    tree.setOptions({ data: sample(), filter: ({ id }) => id === 'pear' });
    expect(shown(tree)).toEqual(['Fruit']);
  });

  test('an inline predicate keeps what was closed when new data changes a match elsewhere', () => {
    const isMatch =
      () =>
      ({ label }) =>
        label.includes('e');
    const tree = checkboxes({ defaultExpanded: 'all', filter: isMatch() });
    tree.collapse('Fruit');
    tree.setOptions({ data: [sample()[0], node('Veg', node('leek'), node('kale'))], filter: isMatch() });
    expect(shown(tree)).toEqual(['Fruit', 'Veg', 'leek', 'kale']);
  });

  test('an added node appears', () => {
    const tree = checkboxes({ defaultExpanded: ['Fruit'], defaultValue: ['apple'] });
    tree.setOptions({ data: [node('Fruit', node('plum'), node('apple'))] });
    expect(shown(tree)).toEqual(['Fruit', 'plum', 'apple']);
    expect([tree.getCheckState('plum'), tree.getCheckState('apple')]).toEqual([false, true]);
  });

  test('a removed node stays in the value as unknown until it is pruned', () => {
    const tree = checkboxes({ defaultValue: ['apple'] });
    tree.setOptions({ data: [node('Fruit', node('pear'))] });
    expect([tree.getCheckState('pear'), tree.mixedIds, tree.unknownIds]).toEqual([false, [], ['apple']]);
    tree.pruneValue();
    expect(tree.value).toEqual([]);
  });

  test('edits that the tree kept do not return with the old data', () => {
    const data = sample();
    const tree = checkboxes({ data });
    tree.remove(['Veg']);
    tree.setOptions({ data: [node('Other')] });
    tree.setOptions({ data });
    expect(shown(tree)).toEqual(['Fruit', 'Veg']);
  });
});

describe('controlled state', () => {
  test('a value that the app sets calls nothing, and one that it rejects stays as it was', () => {
    const onValueChange = vi.fn();
    const tree = checkboxes({ value: [], onValueChange });
    tree.setOptions({ value: ['leek'] });
    expect(onValueChange).not.toHaveBeenCalled();
    tree.select('apple');
    expect(onValueChange).toHaveBeenCalledOnce();
    expect([tree.value, tree.getCheckState('apple')]).toEqual([['leek'], false]);
  });

  test('a controlled value that goes to undefined is empty', () => {
    const tree = checkboxes({ defaultExpanded: 'all', onValueChange: (value) => tree.setOptions({ value }) });
    tree.select('apple');
    tree.setOptions({ value: undefined });
    expect(tree.value).toEqual([]);
  });

  test('a snapshot never changes, and listeners hear of each change once', () => {
    const tree = checkboxes();
    const listener = vi.fn();
    tree.subscribe(listener);
    const before = tree.getSnapshot();
    expect(tree.getSnapshot()).toBe(before);
    tree.select('Fruit');
    tree.expandAll();
    expect([before.value, before.rowCount, before.getCheckState('Fruit')]).toEqual([[], 2, false]);
    expect(listener).toHaveBeenCalledTimes(2);
  });

  test('onBeforeChange can veto every kind of change', () => {
    const events = [];
    const called = vi.fn();
    const tree = checkboxes({
      onBeforeChange: (event) => (events.push(event), false),
      onValueChange: called,
      onActivate: called,
      onEdit: called,
    });
    const before = tree.saveState({ value: true });
    tree.select('Veg');
    tree.expand('Veg');
    tree.activate('Veg');
    tree.setFilter('x');
    tree.setSort([{ id: 'label', direction: 'desc' }]);
    tree.remove(['Veg']);
    expect(events).toMatchObject([
      { type: 'value', reason: 'select', next: ['leek'], added: ['leek'] },
      { type: 'expanded', reason: 'expand', next: ['Veg'], added: ['Veg'], node: { id: 'Veg' } },
      { type: 'currentId', reason: 'activate', next: 'Veg' },
      { type: 'filter', next: 'x' },
      { type: 'sort' },
      { type: 'data', edit: { type: 'remove', ids: ['Veg'] } },
    ]);
    expect([tree.saveState({ value: true }), shown(tree), tree.canUndo]).toEqual([
      before,
      ['Fruit', 'Veg'],
      false,
    ]);
    expect(called).not.toHaveBeenCalled();
  });

  test('activating navigates and leaves the checks alone', () => {
    const onActivate = vi.fn();
    const tree = checkboxes({ onActivate, expandOnActivate: true });
    tree.activate('Veg');
    expect([tree.currentId, tree.expanded, tree.value]).toEqual(['Veg', ['Veg'], []]);
    expect(onActivate).toHaveBeenCalledExactlyOnceWith(sample()[1]);
  });
});

describe('a list of ids', () => {
  test.each([
    [{}, ['apple', 'pear', 'leek'], ['pear']],
    [{ valueMode: 'branches' }, ['Fruit', 'Veg'], ['pear']],
    [{ cascade: { up: false } }, ['Fruit', 'apple', 'pear', 'leek'], ['Fruit', 'pear']],
    [{ selectionMode: 'multiple' }, ['Fruit', 'apple', 'leek'], ['Fruit']],
    [{ selectionMode: 'single' }, 'apple', null],
  ])('is one change with %j', (mode, selected, left) => {
    const onValueChange = vi.fn();
    const tree = checkboxes({ defaultExpanded: 'all', ...mode, onValueChange });
    tree.select([]);
    tree.select(['leek', 'Fruit', 'leek', 'apple']);
    tree.deselect(['leek', 'apple']);
    expect(onValueChange.mock.calls.map(([value]) => value)).toEqual([selected, left]);
  });

  test('opens and closes as one change', () => {
    const onExpandedChange = vi.fn();
    const tree = checkboxes({ defaultExpanded: [], onExpandedChange });
    tree.expand(['Fruit', 'apple', 'Veg']);
    tree.collapse(['Veg', 'Fruit']);
    expect(onExpandedChange.mock.calls.map(([ids]) => ids)).toEqual([['Fruit', 'Veg'], []]);
  });

  test('selects those that exist, and names one that does not', () => {
    const onError = vi.fn();
    const tree = checkboxes({ defaultExpanded: 'all', onError });
    tree.select(['ghost', 'pear']);
    expect([tree.value, onError.mock.calls[0][0].message]).toEqual([
      ['pear'],
      expect.stringContaining('"ghost"'),
    ]);
  });
});

describe('the filter', () => {
  test('opens the way to matches, and gives the earlier open set back', () => {
    const tree = checkboxes({ defaultExpanded: ['Veg'] });
    tree.setFilter('pear');
    expect(shown(tree)).toEqual(['Fruit', 'pear']);
    tree.setFilter('Fruit');
    expect(shown(tree)).toEqual(['Fruit']);
    tree.expand('Fruit');
    expect(shown(tree)).toEqual(['Fruit', 'apple', 'pear']);
    tree.setFilter('');
    expect(shown(tree)).toEqual(['Fruit', 'Veg', 'leek']);
  });

  test.each([
    ['CREME', 'Crème'],
    ['crème', 'CREME'],
    ['strasse', 'Straße'],
    ['(a+', 'x (a+b)'],
  ])('finds %s in %s', (filter, label) => {
    expect(shown(createTreeStore({ data: [node(label), node('aa')], filter }))).toEqual([label]);
  });
});

test.each([
  [{ data: {} }, '`data` must be an array'],
  [{ selectionMode: 'many' }, 'Use none, single, multiple, checkbox'],
  [{ valueMode: 'exceptions', cascade: false }, 'needs the full cascade'],
])('refuses the options %j', (options, message) => {
  expect(() => checkboxes(options)).toThrow(message);
});

test('reports a value of the wrong kind', () => {
  const onError = vi.fn();
  checkboxes({ value: 'apple', onError });
  expect(onError.mock.calls[0][0].message).toContain('must be an array of ids');
});
