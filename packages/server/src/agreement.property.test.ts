import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTreeStore, remoteTree } from '../../core/src/index.ts';
import { createTreeHandler, memorySource, scopeSource, selectedAmong, verifySelection } from './index.ts';

// The real store is clicked against the real handler, its value is saved, and then the tree changes.

const size = 12;
const anyId = fc.nat(size - 1);
const someIds = (maxLength) => fc.uniqueArray(anyId, { maxLength });
const anyStep = fc.record({
  action: fc.constantFrom(
    'toggle',
    'toggle',
    'toggle',
    'expand',
    'expand',
    'loadMore',
    'reveal',
    'selectAll',
    'clear',
  ),
  pick: fc.nat(99),
});
const anyCase = fc.record({
  // Node n has an earlier node or none as its parent.
  parents: fc.tuple(...Array.from({ length: size }, (_, id) => fc.integer({ min: -1, max: id - 1 }))),
  disabled: someIds(3),
  hidden: someIds(2),
  roots: fc.oneof(fc.constant('all'), fc.uniqueArray(fc.nat(4), { minLength: 1, maxLength: 2 })),
  pageSize: fc.constantFrom(1, 2, 100),
  visits: fc.array(
    fc.record({
      steps: fc.array(anyStep, { maxLength: 8, size: 'max' }),
      removed: someIds(2),
      added: fc.array(fc.record({ under: anyId, disabled: fc.boolean() }), { maxLength: 2 }),
      locked: someIds(1),
    }),
    { minLength: 2, maxLength: 3 },
  ),
});

/** One version of the tree, from a map of each id to its parent. */
function treeOf(parents, disabled, scope) {
  const ids = [...parents.keys()];
  const upFrom = (id) => (id < 0 ? [] : [id, ...upFrom(parents.get(id))]);
  const isUnder = (id, tops) => upFrom(id).some((above) => tops.includes(above));
  const childrenOf = (parent) => ids.filter((id) => parents.get(id) === parent);
  const build = (parent) =>
    childrenOf(parent).map((id) => ({
      id,
      label: `n${id}`,
      disabled: disabled.includes(id),
      children: build(id),
    }));
  const whole = memorySource(build(-1));
  const isVisible = (id) => !isUnder(id, scope.hidden) && (scope.roots === 'all' || isUnder(id, scope.roots));
  const leaves = ids.filter((id) => childrenOf(id).length === 0);
  const isLocked = (id) => isUnder(id, disabled);
  return { ids, upFrom, leaves, isVisible, isLocked, whole, source: scopeSource(whole, scope) };
}

/** A store on the handler, with a way to wait until it asks for nothing more. */
function connect(source, pageSize, options) {
  const handler = createTreeHandler(source, { limits: { pageSize } });
  const pending = new Set();
  const track =
    (load) =>
    (...given) => {
      const answer = load(...given);
      const done = answer.catch(() => {}).then(() => pending.delete(done));
      pending.add(done);
      return answer;
    };
  const loaders = remoteTree('http://localhost/tree', {
    fetch: (url, init) => handler(new Request(url, init)),
  });
  const errors = [];
  const store = createTreeStore({
    data: [],
    loadChildren: track(loaders.loadChildren),
    loadPaths: track(loaders.loadPaths),
    onError: (error) => errors.push(error),
    ...options,
  });
  const stop = store.subscribe(() => {});
  async function rest() {
    do {
      await Promise.all(pending);
      await new Promise(setImmediate);
    } while (pending.size > 0);
  }
  return { tree: () => store.getSnapshot(), rest, stop, errors };
}

async function click({ tree, rest }, ids, { action, pick }, isSingle) {
  const known = action === 'reveal' ? ids : ids.filter((id) => tree().getNode(id));
  const id = known[pick % known.length];
  if (action === 'clear' || (action === 'selectAll' && !isSingle)) tree()[action]();
  else if (id === undefined || action === 'selectAll') return;
  else if (action === 'toggle') tree()[tree().getCheckState(id) === true ? 'deselect' : 'select'](id);
  else tree()[action](action === 'loadMore' && pick % 2 ? null : id);
  await rest();
}

test.each(
  ['leaves', 'all', 'branches', 'exceptions'].flatMap((mode) => [
    [mode, 'deselect'],
    [mode, 'clear'],
  ]),
)('in %s, to check a branch, open it and %s leaves no disabled child behind', async (valueMode, undo) => {
  const source = memorySource([{ id: 'Fruit', children: [{ id: 'apple' }, { id: 'pear', disabled: true }] }]);
  const { tree, rest } = connect(source, 100, { selectionMode: 'checkbox', valueMode });
  await rest();
  for (const action of ['select', 'expand', undo]) {
    tree()[action]('Fruit');
    await rest();
  }
  const { ok, value } = await verifySelection({ source, value: tree().value, valueMode });
  expect([ok, value.include ?? value]).toEqual([true, []]);
});

const settings = { seed: Number(process.env.SEED ?? 14), numRuns: Number(process.env.RUNS ?? 40) };

test.each([
  ...['leaves', 'all', 'branches', 'exceptions'].map((valueMode) => ({
    selectionMode: 'checkbox',
    valueMode,
  })),
  { selectionMode: 'checkbox', cascade: { up: false } },
  { selectionMode: 'multiple' },
  { selectionMode: 'single' },
])(
  '%j: what clicks produce is saved, and grants only what was chosen or held',
  { timeout: 300_000 },
  (modes) =>
    fc.assert(
      fc.asyncProperty(anyCase, async ({ hidden, roots, pageSize, visits, ...start }) => {
        const cascades = 'valueMode' in modes;
        const isSingle = modes.selectionMode === 'single';
        let parents = new Map(start.parents.entries());
        const disabled = [...start.disabled];
        let nextId = size;
        let saved;
        /** Whether the saved value held a node, by its path now. A new node goes by its nearest older ancestor. */
        let holds = () => false;

        for (const { steps, removed, added, locked } of visits) {
          const now = treeOf(parents, disabled, { roots, hidden });
          const nodes = cascades ? now.leaves : now.ids;
          const browser = connect(now.source, pageSize, { ...modes, defaultValue: saved });
          await browser.rest();
          for (const step of steps) await click(browser, now.ids.filter(now.isVisible), step, isSingle);

          const submitted = browser.tree().value;
          const save = (value) => verifySelection({ source: now.source, value, previous: saved, ...modes });
          const result = await save(submitted);
          const gone = (submitted?.include ?? [submitted ?? []].flat()).filter((id) => !parents.has(id));
          const wasHeld = (id) => now.isVisible(id) && holds(now.upFrom(id));

          // Only a node that is gone gets a value refused. The refusal names it, and its value can be saved.
          expect(result.issues.filter(({ code }) => code === 'known').flatMap(({ ids }) => ids)).toEqual(
            gone,
          );
          const wasStale =
            ['leaves', 'all'].includes(modes.valueMode) && saved?.some((id) => !parents.has(id));
          if (!wasStale) expect(result.issues.filter(({ code }) => code !== 'known')).toEqual([]);
          expect(await save(result.value)).toMatchObject({ ok: true });

          // What the user sees checked, once every branch is loaded.
          for (const id of now.ids.filter(now.isVisible)) {
            browser.tree().reveal(id);
            await browser.rest();
          }
          const isChosen = (id) => now.isVisible(id) && browser.tree().getCheckState(id) === true;
          const granted = await selectedAmong({
            source: now.whole,
            value: result.value,
            ids: nodes,
            ...modes,
          });
          for (const id of nodes) {
            const isFree = !now.isLocked(id);
            if (granted.includes(id)) expect([id, isFree ? isChosen(id) : wasHeld(id)]).toEqual([id, true]);
            else if (!wasStale)
              expect([id, isFree ? isChosen(id) : !isSingle && wasHeld(id)]).toEqual([id, false]);
          }
          expect(browser.errors).toEqual([]);
          browser.stop();

          saved = result.value;
          parents = new Map(parents);
          const listed = saved?.include ?? [saved ?? []].flat();
          const standsIn = (id) => !listed.some((other) => other !== id && now.upFrom(other).includes(id));
          const isOn = (id) => {
            const nearest = now
              .upFrom(id)
              .find((above) => listed.includes(above) || saved?.exclude?.includes(above));
            return listed.includes(nearest) && (modes.valueMode !== 'all' || standsIn(nearest));
          };
          // A branch that has lost all its children is a leaf, and held if the value named or covered it.
          holds = (path) =>
            listed.includes(path[0]) || (cascades && isOn(path.find((id) => now.ids.includes(id))));

          for (const id of now.ids)
            if (now.upFrom(id).some((above) => removed.includes(above))) parents.delete(id);
          for (const { under, disabled: isDisabled } of added) {
            if (!parents.has(under)) continue;
            parents.set(nextId, under);
            if (isDisabled) disabled.push(nextId);
            nextId++;
          }
          disabled.push(...locked);
        }
      }),
      settings,
    ),
);
