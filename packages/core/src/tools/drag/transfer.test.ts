import { describe, expect, test, vi } from 'vitest';
import { createEngine, type Engine } from '../../entries/engine.ts';
import { travelLinked } from './linked-history.ts';
import { pickUp, type Effect } from './payload.ts';
import { transfer } from './transfer.ts';
import { flatten, idsOf, node, outline, sample, type Node } from '../../testing/trees.ts';
import { ALL_FEATURES } from '../../entries/all-features.ts';

const START = 'Fruit(apple pear) Veg(leek) | bag';
const MOVED = 'Veg(leek) | bag Fruit(apple pear)';
const dataOf = ({ store }: Engine) => store.model.index.childrenOf(null) as Node[];
const fail = () => Promise.reject(new Error('Offline'));

function pair(ofSource: object = {}, ofTarget: object = {}) {
  const onError = vi.fn();
  const shared = { drag: { group: 'food', effect: 'either' as const }, onError };
  const source = createEngine({ data: sample(), ...shared, ...ofSource }, false, ALL_FEATURES);
  const target = createEngine({ data: [node('bag')], ...shared, ...ofTarget }, false, ALL_FEATURES);
  for (const { views } of [source, target]) views.add({ focus: vi.fn(), scrollTo: vi.fn() });
  const send = (effect: Effect = 'move') =>
    transfer(pickUp(source, source.store.model.index.find('Fruit')!)!, target, { inside: null }, effect);
  return {
    source,
    target,
    send,
    onError,
    both: () => `${outline(dataOf(source))} | ${outline(dataOf(target))}`,
  };
}

function slowSave() {
  let finish = () => {};
  const onEdit = vi.fn().mockReturnValueOnce(new Promise<void>((resolve) => (finish = resolve)));
  return {
    onEdit,
    started: () => vi.waitFor(() => expect(onEdit).toHaveBeenCalled()),
    finish: () => finish(),
  };
}

test('the source keeps its nodes until the target has saved them', async () => {
  const { onEdit, started, finish } = slowSave();
  const { send, both } = pair({}, { onEdit });
  const sent = send();
  await started();
  expect(both()).toBe('Fruit(apple pear) Veg(leek) | bag Fruit(apple pear)');
  finish();
  expect([await sent, both()]).toEqual([true, MOVED]);
});

test('what is put into the branch meanwhile is not lost', async () => {
  const { onEdit, started, finish } = slowSave();
  const { source, send, both } = pair({}, { onEdit });
  const sent = send();
  await started();
  await source.editing.move(['leek'], { inside: 'Fruit' });
  finish();
  expect([await sent, both()]).toEqual([false, 'Fruit(apple pear leek) Veg | bag']);
});

test('an undo in the target meanwhile leaves the source as it is', async () => {
  const { onEdit, started, finish } = slowSave();
  const { target, send, both } = pair({}, { onEdit });
  const sent = send();
  await started();
  target.editing.actions.undo();
  finish();
  expect([await sent, both()]).toEqual([false, START]);
});

test('a taken-back add is told to the app, cannot be vetoed, and leaves no history', async () => {
  const onEdit = vi.fn();
  const onBeforeChange = ({ edit }: { edit?: { type: string } }) => edit?.type !== 'remove';
  const { target, send, both } = pair({ onEdit: fail }, { onEdit, onBeforeChange });
  expect([await send(), both()]).toEqual([false, START]);
  expect(onEdit.mock.calls.map(([edit]) => (edit as { type: string }).type)).toEqual(['add', 'remove']);
  expect(target.store.state).toMatchObject({ canUndo: false, canRedo: false });
});

test('when neither side can save a removal, the error names the doubled node', async () => {
  const { send, onError } = pair(
    { onEdit: fail },
    { onEdit: vi.fn(fail).mockResolvedValueOnce(undefined as never) },
  );
  expect(await send()).toBe(false);
  expect(String(onError.mock.lastCall)).toContain('"Fruit" is now in two trees');
});

test('an id that the target has already stops a move, but not a copy', async () => {
  const { target, send, both } = pair({}, { data: [node('pear')] });
  expect([await send(), both()]).toEqual([false, 'Fruit(apple pear) Veg(leek) | pear']);
  expect(await send('copy')).toBe(true);
  expect(new Set(idsOf(flatten(dataOf(target)))).size).toBe(4);
});

test('an unloaded branch is loaded, and arrives whole', async () => {
  const data = [{ id: 'Fruit', label: 'Fruit', hasChildren: true }];
  const loadChildren = () => Promise.resolve([{ ...node('apple'), hasChildren: false }]);
  const { send, both } = pair({ data, loadChildren });
  expect([await send(), both()]).toEqual([true, ' | bag Fruit(apple)']);
});

test('checks and open state follow a move, and not a copy', async () => {
  const ofSource = { selectionMode: 'checkbox', defaultValue: ['pear', 'leek'], defaultExpanded: ['Fruit'] };
  const { source, target, send } = pair(ofSource, { selectionMode: 'checkbox', defaultValue: ['bag'] });
  await send('copy');
  expect(target.store.model.value).toEqual(['bag']);
  await send();
  expect([source.store.model.value, target.store.model.value]).toEqual([['leek'], ['bag', 'pear']]);
  expect(target.store.model.expansion.value).toEqual(['Fruit']);
});

test("checks that would pass the target's maxSelected stay behind", async () => {
  const mode = { selectionMode: 'checkbox' };
  const { target, send, both } = pair(
    { ...mode, defaultValue: ['pear'] },
    { ...mode, defaultValue: ['bag'], maxSelected: 1 },
  );
  await send();
  expect([both(), target.store.model.value]).toEqual([MOVED, ['bag']]);
});

describe('undo of a move between trees', () => {
  test.each(['source', 'target'] as const)('in the %s changes both, and so does redo', async (side) => {
    const trees = pair();
    await trees.send();
    for (let round = 0; round < 2; round++) {
      trees[side].editing.actions.undo();
      await expect.poll(trees.both).toBe(START);
      trees[side].editing.actions.redo();
      await expect.poll(trees.both).toBe(MOVED);
    }
  });

  test('pressed twice in a row takes back the step before it too', async () => {
    const { target, send, both } = pair();
    await target.editing.rename('bag', 'sack');
    await send();
    target.editing.actions.undo();
    target.editing.actions.undo();
    await expect.poll(both).toBe(START);
  });

  test("waits until the other tree's later edits are undone", async () => {
    const { source, target, send, both } = pair();
    await send();
    await target.editing.rename('apple', 'plum');
    expect(await travelLinked(source, 'undo')).toBe(false);
    expect(source.store.state.notice?.message).toBe('otherTreeFirst');
    await travelLinked(target, 'undo');
    expect([await travelLinked(source, 'undo'), both()]).toEqual([true, START]);
  });

  test.each(['source', 'target'] as const)('that the %s fails to save can be tried again', async (side) => {
    const onEdit = vi.fn();
    const { target, send, both } = side === 'source' ? pair({ onEdit }) : pair({}, { onEdit });
    await send();
    onEdit.mockImplementationOnce(fail);
    expect([await travelLinked(target, 'undo'), both()]).toEqual([false, MOVED]);
    expect([await travelLinked(target, 'undo'), both()]).toEqual([true, START]);
  });
});
