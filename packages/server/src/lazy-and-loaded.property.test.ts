// The same actions on a lazy tree and on that tree fully loaded grant the same leaves, and the server agrees.
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createTreeStore } from '../../core/src/index.ts';
import { syncReview, toggleReview } from '../../core/src/interface/review.ts';
import { internalsOf, MatrixStore } from '../../core/src/interface/store.ts';
import { chosen } from '../../core/src/testing/naive.ts';
import { createSource, loadAll, turn } from '../../core/src/testing/source.ts';
import { anyText, pathOf, runs, shown, VALUE_MODES } from '../../core/src/testing/trees.ts';
import { memorySource, verifyMatrix, verifySelection } from './index.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

const SIZE = 10;
const CHECKS = ['read', 'write', 'own'];
const rarely = fc.nat(6).map((n) => n === 6);
const anyId = fc.nat(SIZE - 1).map((n) => `n${n}`);
const someIds = fc.uniqueArray(anyId, { maxLength: 2 });

/** Trees of up to ten nodes. The ids that one lacks are stale in a value. */
const anyData = fc
  .array(fc.record({ up: fc.nat(3), label: fc.constantFrom('a', 'b', 'ab', 'c', 'd'), disabled: rarely }), {
    minLength: SIZE - 3,
    maxLength: SIZE,
  })
  .map((rows) => {
    const roots = [];
    const made = [];
    for (const { up, label, disabled } of rows) {
      const parent = up ? made.at(-up) : undefined;
      made.push({ id: `n${made.length}`, label, ...(disabled && { disabled }) });
      (parent ? (parent.children ??= []) : roots).push(made.at(-1));
    }
    return roots;
  });

const anyValue = (valueMode) =>
  fc.uniqueArray(anyId, { maxLength: 4 }).map((ids) => {
    if (valueMode !== 'exceptions') return ids;
    return { include: ids.filter((_, at) => at % 2 === 0), exclude: ids.filter((_, at) => at % 2 === 1) };
  });

const anySetup = fc.record({
  pageSize: fc.constantFrom(1, 2, 99),
  hasPaths: fc.boolean(),
  hasRoots: fc.boolean(),
  isControlled: fc.boolean(),
  order: fc.nat(5),
  unselectable: someIds,
  vetoed: someIds,
});

const step = (name, more = {}) =>
  fc.record({ name, check: fc.constantFrom(...CHECKS), isHasty: fc.boolean(), ...more });
const anySteps = (...own) =>
  fc.array(
    fc.oneof(
      { weight: 8, arbitrary: step(fc.constantFrom('select', 'deselect'), { id: anyId }) },
      { weight: 2, arbitrary: step(fc.constantFrom('selectAll', 'clear')) },
      { weight: 2, arbitrary: step(fc.constantFrom('expand', 'loadMore'), { id: anyId }) },
      step(fc.constant('setFilter'), { id: anyText }),
      ...own,
    ),
    { maxLength: 8, size: 'max' },
  );

/** A tree's own value, with the review kept up as `useTreeReview` does it. */
function treeField(options, start, { isControlled }) {
  const tree = createTreeStore({
    ...options,
    selectionMode: 'checkbox',
    ...(isControlled ? { value: start } : { defaultValue: start }),
    onValueChange: (value) => isControlled && tree.setOptions({ value }),
  });
  const { engine } = internalsOf(tree.getSnapshot());
  const { store } = engine;
  tree.subscribe(() => syncReview(store));
  return {
    tree,
    value: () => tree.value,
    isNarrowed: () => Boolean(tree.filter || store.state.review),
    act({ name, id }) {
      if (name === 'review') toggleReview(engine);
      else tree[name](id);
    },
  };
}

const matrixField = (checks) => (options, start) => {
  const tree = createTreeStore(options);
  const store = new MatrixStore(internalsOf(tree.getSnapshot()).engine, { checks, defaultValue: start });
  return {
    tree,
    value: () => store.matrix.value,
    isNarrowed: () => Boolean(tree.filter),
    act({ name, id, check }) {
      if (name === 'clear') store.clear(check);
      else if (name === 'selectAll') store.request({ check, to: true });
      else if (name.endsWith('select')) store.request({ ids: [id], check, to: name === 'select' });
      else tree[name](id);
    },
  };
};

/** Opens the way to a node and loads pages until it is there, as a user would. */
async function browseTo(id, { tree }, source) {
  let parentId = null;
  for (const node of pathOf(source.data, id)) {
    if (parentId !== null) tree.expand(parentId);
    for (let page = 0; page < SIZE && !tree.getNode(node.id); page++) {
      tree.loadMore(parentId);
      await source.settle();
    }
    parentId = node.id;
  }
}

/** Takes the steps in a lazy field and in a loaded one, and gives both values. */
async function play(field, { data, start, setup, steps }, options) {
  const { pageSize, hasPaths, hasRoots, order, vetoed } = setup;
  const errors = [];
  const shared = {
    ...options,
    onBeforeChange: ({ type, node }) => type !== 'value' || !vetoed.includes(node?.id),
    onError: (error) => errors.push(error.message),
  };
  const source = createSource(data, pageSize);
  const loaded = field({ ...shared, data }, start, setup);
  const lazy = field(
    {
      ...shared,
      loadChildren: source.loadChildren,
      ...(hasRoots && { data: source.roots }),
      ...(hasPaths && { loadPaths: source.loadPaths, search: source.search }),
    },
    start,
    setup,
  );

  for (const step of steps) {
    const { name, id } = step;
    const isClick = name === 'select' || name === 'deselect';
    // Without the server's search, a filter sees only what is loaded.
    if (name === 'setFilter' && !hasPaths) continue;
    if (isClick && !pathOf(data, id).length) continue;
    if (!step.isHasty || lazy.isNarrowed() || name === 'review') await source.settle(order);
    if (isClick && (!hasPaths || lazy.isNarrowed())) {
      for (const each of [lazy, loaded]) await browseTo(id, each, source);
      const hasRow = [lazy, loaded].every(({ tree }) => shown(tree).includes(id));
      if (!hasRow) continue;
    }
    for (const each of [lazy, loaded]) each.act(step);
    await turn();
  }

  await source.settle(order);
  const values = { lazy: lazy.value(), loaded: loaded.value() };
  await loadAll(lazy.tree, source);
  expect(errors.join()).toBe('');
  expect([lazy.value(), lazy.tree.isBusy]).toEqual([values.lazy, false]);
  lazy.tree.destroy();
  return values;
}

const selectableIn = ({ unselectable }) =>
  unselectable.length ? ({ id }) => !unselectable.includes(id) : undefined;

test.each(VALUE_MODES)('a lazy tree, a loaded one and the server grant the same in %s', async (valueMode) => {
  const anyGame = fc.record({
    data: anyData,
    start: anyValue(valueMode),
    setup: anySetup,
    maxSelected: fc.option(fc.nat(4), { nil: undefined, freq: 2 }),
    steps: anySteps(step(fc.constant('review'))),
  });
  const property = fc.asyncProperty(anyGame, async (game) => {
    const { data, start, setup } = game;
    const options = { valueMode, isSelectable: selectableIn(setup) };
    const leavesOf = (value) => chosen(data, { selectionMode: 'checkbox', valueMode }, value);
    // A locked leaf that is cleared unseen takes up room only on the server, whose `max` rule then refuses the value.
    const isLocked = (id) => setup.unselectable.includes(id) || pathOf(data, id).some((it) => it.disabled);
    const maxSelected = leavesOf(start).some(isLocked) ? undefined : game.maxSelected;
    const values = await play(treeField, game, { ...options, maxSelected });

    for (const [name, value] of Object.entries(values)) {
      const verified = await verifySelection({
        ...options,
        source: memorySource(data),
        value,
        previous: start,
      });
      expect(leavesOf(verified.value), `${name} ${JSON.stringify(values)}`).toEqual(leavesOf(values.loaded));
    }
  });
  await fc.assert(property, runs(150));
});

/** Three checks that need each other in any way, each with its own locks and gaps. */
const anyChecks = fc.tuple(
  ...CHECKS.map((id) =>
    fc.record({
      id: fc.constant(id),
      implies: fc.uniqueArray(fc.constantFrom(...CHECKS), { maxLength: 1 }),
      locked: someIds,
      unselectable: someIds,
    }),
  ),
);

test.each(VALUE_MODES)(
  'a lazy matrix, a loaded one and the server grant the same in %s',
  async (valueMode) => {
    const anyGame = fc.record({
      data: anyData,
      start: fc.record(Object.fromEntries(CHECKS.map((id) => [id, anyValue(valueMode)]))),
      setup: anySetup,
      drawn: anyChecks,
      steps: anySteps(),
    });
    const property = fc.asyncProperty(anyGame, async (game) => {
      const { data, start, setup, drawn } = game;
      const checks = drawn.map(({ id, implies, locked, unselectable }) => ({
        id,
        implies,
        isDisabled: locked.length ? (node) => locked.includes(node.id) : undefined,
        isSelectable: selectableIn({ unselectable }),
      }));
      const options = { valueMode, isSelectable: selectableIn(setup) };
      const values = await play(matrixField(checks), game, options);

      const leavesOf = (value) =>
        CHECKS.map((id) => chosen(data, { selectionMode: 'checkbox', valueMode }, value[id]));
      for (const [name, value] of Object.entries(values)) {
        const verified = await verifyMatrix({
          ...options,
          source: memorySource(data),
          checks,
          value,
          previous: start,
        });
        expect(leavesOf(verified.value), `${name} ${JSON.stringify(values)}`).toEqual(
          leavesOf(values.loaded),
        );
      }
    });
    await fc.assert(property, runs(100));
  },
);
