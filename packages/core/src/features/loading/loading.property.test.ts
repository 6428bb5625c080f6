import { en } from 'espalier/locales';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createTreeStore } from '../../index.ts';
import { createTranslate } from '../../tools/messages/translate.ts';
import { validateModel } from '../../tools/rules/validate.ts';
import { internalsOf } from '../../entries/snapshot.ts';
import * as naive from '../../testing/naive.ts';
import { createSource, loadAll, readTree } from '../../testing/source.ts';
import {
  anyId,
  anyRules,
  anyText,
  anyTree,
  anyValue,
  flatten,
  idsOf,
  MODES,
  outline,
  runs,
  shown,
} from '../../testing/trees.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

// Nobody can know that an unloaded node is disabled, so these trees have none.
const anyData = anyTree({ hasLocks: false });
const anySetup = fc.record({
  pageSize: fc.constantFrom(1, 2, 99),
  hasPaths: fc.boolean(),
  hasRoots: fc.boolean(),
  seed: fc.nat(9),
});
const browsing = [
  {
    weight: 4,
    arbitrary: fc.tuple(fc.constantFrom('expand', 'collapse', 'loadMore', 'reveal', 'reload'), anyId),
  },
  fc.tuple(fc.constantFrom('expandAll', 'collapseAll', 'loadMore', 'reload')),
  { weight: 4, arbitrary: fc.tuple(fc.constant('reply'), fc.nat(5)) },
];
const many = (...actions) => fc.array(fc.oneof(...actions), { maxLength: 20, size: 'max' });

function start(data, { pageSize, hasPaths, hasRoots }, options) {
  const source = createSource(data, pageSize);
  const tree = createTreeStore({
    loadChildren: source.loadChildren,
    ...(hasRoots && { data: source.roots }),
    ...(hasPaths && { loadPaths: source.loadPaths, search: source.search }),
    maxConcurrentLoads: 2,
    onError: (error) =>
      void (/offline|Cannot (reveal|select)|types must match/.test(error.message) || source.log.push(error)),
    ...options,
  });
  return { source, tree };
}

test.each(MODES)('a partly loaded tree gives the value that the whole one would, in %j', async (mode) => {
  const actions = many(
    ...browsing,
    { weight: 6, arbitrary: fc.tuple(fc.constantFrom('select', 'deselect'), anyId) },
    fc.tuple(fc.constantFrom('selectAll', 'clear')),
    fc.tuple(fc.constant('find'), anyText),
  );
  const property = fc.asyncProperty(
    anyData,
    anySetup,
    anyValue(mode),
    anyRules,
    actions,
    async (data, setup, value, rules, steps) => {
      // Until a node with that id has loaded, an empty text is no choice.
      fc.pre(value !== '');
      const { source, tree } = start(data, setup, { ...mode, defaultValue: value });
      let picks = naive.chosen(data, mode, value);

      for (const [name, argument] of steps) {
        const before = tree.value;
        if (['select', 'deselect', 'selectAll', 'clear'].includes(name)) {
          if (argument !== undefined && !setup.hasPaths && !tree.getNode(argument)) continue;
          // Without the downward cascade, select-all takes the nodes that are loaded.
          if (name === 'selectAll' && !naive.isCascading(mode) && !mode.cascade?.down) continue;
          if (tree.filter) await source.settle(setup.seed);
          // Under a search, a click reaches what the search has brought in.
          if (tree.filter && name !== 'clear' && !shown(tree).includes(argument)) continue;
          tree[name](argument);
          while (tree.isBusy) await source.reply(setup.seed);
          const isMissing = name === 'select' && !tree.getNode(argument);
          if (!isMissing)
            picks = naive.pick(
              data,
              mode,
              picks,
              argument ?? null,
              name.startsWith('select'),
              name === 'clear' ? '' : tree.filter,
            );
        } else {
          if (name === 'reply') await source.reply(argument);
          else if (name !== 'find') tree[name](argument);
          else if (setup.hasPaths) tree.setFilter(argument);
          expect(tree.value).toEqual(before);
        }

        expect(naive.chosen(data, mode, tree.value)).toEqual(picks);
        expect(naive.unknownIn(data, tree.value)).toEqual(expect.arrayContaining([...tree.unknownIds]));
        const issues = validateModel(internalsOf(tree.getSnapshot()).model, rules, createTranslate(en));
        expect(naive.brokenRules(data, mode, tree.value, rules)).toEqual(
          expect.arrayContaining(issues.map(({ code }) => code)),
        );
      }

      await source.settle(setup.seed);
      if (setup.hasPaths) {
        expect(tree.unknownIds).toEqual(naive.unknownIn(data, tree.value));
        // A branch with a page to come stays mixed, even if that page holds nothing but checked nodes.
        const leaves = flatten(data).filter((it) => !it.children && tree.getNode(it.id));
        expect(leaves.map(({ id }) => tree.getCheckState(id))).toEqual(
          leaves.map(({ id }) => picks.includes(id)),
        );
      }
      tree.setFilter('');
      await loadAll(tree, source);
      expect(flatten(data).map(({ id }) => tree.getCheckState(id))).toEqual(
        flatten(data).map((it) => naive.stateOf(it, mode, picks)),
      );
      expect(source.log.filter((it) => it instanceof Error)).toEqual([]);
      tree.destroy();
    },
  );
  await fc.assert(property, runs(80));
});

test('late, reordered and failed replies lose nothing and keep to the limit', async () => {
  const mode = { selectionMode: 'checkbox', valueMode: 'exceptions' };
  const actions = many(
    ...browsing,
    { weight: 3, arbitrary: fc.tuple(fc.constant('fail'), fc.nat(5)) },
    fc.tuple(fc.constant('setFilter'), anyText),
    fc.tuple(fc.constantFrom('cancel', 'relabel')),
  );
  const relabel = (nodes) =>
    nodes.map((it) => ({
      ...it,
      label: `${it.label}+`,
      ...(it.children && { children: relabel(it.children) }),
    }));

  const property = fc.asyncProperty(
    anyData,
    anySetup,
    anyValue(mode),
    actions,
    async (data, setup, value, steps) => {
      const { source, tree } = start(data, { ...setup, hasRoots: false }, { ...mode, defaultValue: value });
      const loaded = () => idsOf(flatten(data)).filter((id) => tree.getNode(id));

      for (const [name, argument] of steps) {
        const before = loaded();
        if (name === 'reply') await source.reply(argument);
        else if (name === 'fail') {
          await source.reply(argument, 'fail');
          expect(loaded()).toEqual(before);
        } else if (name === 'relabel') {
          source.data = relabel(source.data);
          tree.reload();
        } else tree[name](argument);
        expect(tree.value).toEqual(value);
        expect(new Set(shown(tree).filter((id) => id[0] !== '[')).size).toBe(
          shown(tree).filter((id) => id[0] !== '[').length,
        );
      }

      await source.settle(setup.seed);
      expect(tree.isBusy).toBe(false);
      tree.setFilter('');
      tree.expandAll();
      await loadAll(tree, source);
      expect(outline(readTree(tree))).toBe(outline(source.data));
      expect(source.peak).toBeLessThanOrEqual(2);
      expect(source.log.filter((it) => it instanceof Error)).toEqual([]);
      tree.destroy();
    },
  );
  await fc.assert(property, runs(300));
});
