import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createTreeStore, treeSchema, validateSelection } from '../index.ts';
import * as naive from '../testing/naive.ts';
import { createSource, loadAll } from '../testing/source.ts';
import {
  anyId,
  anyRules,
  anyText,
  anyTree,
  anyValue,
  flatten,
  idsOf,
  MODES,
  pathOf,
  runs,
} from '../testing/trees.ts';

const anyAction = (mode) =>
  fc.oneof(
    { weight: 6, arbitrary: fc.tuple(fc.constantFrom('select', 'deselect'), anyId) },
    { weight: 4, arbitrary: fc.tuple(fc.constantFrom('expand', 'collapse', 'reveal'), anyId) },
    {
      weight: 3,
      arbitrary: fc.tuple(fc.constantFrom('selectAll', 'clear', 'pruneValue', 'expandAll', 'collapseAll')),
    },
    { weight: 2, arbitrary: fc.tuple(fc.constant('setFilter'), anyText) },
    fc.tuple(fc.constant('sort'), fc.constantFrom(-1, 0, 1)),
    fc.tuple(fc.constant('value'), anyValue(mode)),
    fc.tuple(fc.constant('data'), anyTree()),
    fc.tuple(fc.constant('prune'), anyId),
  );

/** The tree without one node. All that is off the path to it is shared. */
const pruned = (nodes, id) =>
  nodes
    .filter((it) => it.id !== id)
    .map((it) => (pathOf([it], id).length ? { ...it, children: pruned(it.children, id) } : it));

describe.each(['eager', 'lazy'])('%s data', (kind) => {
  test.each(MODES)('agrees with the naive model in %j', async (mode) => {
    const actions = fc.array(anyAction(mode), { maxLength: 16, size: 'max' });
    const property = fc.asyncProperty(
      anyTree(),
      anyValue(mode),
      fc.boolean(),
      actions,
      async (data, value, isControlled, steps) => {
        const source = createSource(data, 2);
        let events = 0;
        const tree = createTreeStore({
          ...mode,
          ...(kind === 'lazy' ? { loadChildren: source.loadChildren } : { data }),
          ...(isControlled ? { value, expanded: [] } : { defaultValue: value }),
          isSelectable: (it) => !it.unselectable,
          onValueChange(next) {
            events++;
            if (isControlled) tree.setOptions({ value: next });
          },
          onExpandedChange: (expanded) => isControlled && tree.setOptions({ expanded }),
          onError() {},
        });
        await loadAll(tree, source);

        let text = '';
        let direction = 0;
        const own = { usual: false, set: new Map() };
        let filtered;
        const view = () =>
          text
            ? (filtered ?? { usual: false, set: new Map(naive.openedBy(data, text).map((id) => [id, true])) })
            : own;
        const touch = () => (text ? (filtered = view()) : own);
        const isOpen = (id) => view().set.get(id) ?? view().usual;
        const setOpen = (id, to) => isOpen(id) !== to && touch().set.set(id, to);
        const setText = (next) => next !== text && ([text, filtered] = [next, undefined]);

        for (const [name, argument] of steps) {
          const before = {
            value,
            events,
            picks: naive.chosen(data, mode, value),
            unknown: naive.unknownIn(data, value),
          };
          let { picks, unknown } = before;
          const target = pathOf(data, argument).at(-1);

          if (name === 'value' && isControlled) tree.setOptions({ value: (value = argument) });
          else if ((name === 'data' || name === 'prune') && kind === 'eager') {
            tree.setOptions({ data: (data = name === 'data' ? argument : pruned(data, argument)) });
          } else if (name === 'sort') {
            const sign = (direction = argument);
            tree.setOptions({ sort: sign ? (a, b) => sign * a.label.localeCompare(b.label) : undefined });
          } else if (name in tree && name !== 'value') tree[name](argument);
          await loadAll(tree, source);

          if (name === 'setFilter') setText(argument);
          if ((name === 'expand' || name === 'collapse') && (!target || target.children?.length))
            setOpen(argument, name === 'expand');
          if (name === 'expandAll' || name === 'collapseAll')
            Object.assign(touch(), { usual: name === 'expandAll', set: new Map() });
          if (name === 'reveal' && target) {
            if (!naive.isKept(data, target, text)) setText('');
            for (const { id } of pathOf(data, argument).slice(0, -1)) setOpen(id, true);
          }

          if (['select', 'deselect', 'selectAll', 'clear', 'pruneValue'].includes(name)) {
            if (name !== 'pruneValue')
              picks = naive.pick(
                data,
                mode,
                picks,
                argument ?? null,
                name.startsWith('select'),
                name === 'clear' ? '' : text,
              );
            const isReplaced = mode.selectionMode === 'single' && picks.length;
            if (name === 'clear' || name === 'pruneValue' || isReplaced) unknown = [];
            if (name === 'deselect' && naive.listsOf(value).include.includes(argument))
              unknown = unknown.filter((id) => id !== argument);

            value = tree.value;
            expect(naive.chosen(data, mode, value)).toEqual(picks);
            expect(naive.unknownIn(data, value)).toEqual(unknown);
            const isChanged = JSON.stringify(picks) !== JSON.stringify(before.picks);
            if (isChanged && mode.valueMode !== 'exceptions') {
              expect(naive.listsOf(value).include).toEqual([...naive.listed(data, mode, picks), ...unknown]);
            }
            if (!isChanged && unknown.length === before.unknown.length) expect(value).toEqual(before.value);
            expect(events - before.events).toBe(
              Number(JSON.stringify(value) !== JSON.stringify(before.value)),
            );
          } else expect(events).toBe(before.events);

          const stateOf = (it) => naive.stateOf(it, mode, naive.chosen(data, mode, value));
          const nodes = flatten(data);
          expect(tree.value).toEqual(value);
          expect(tree.unknownIds).toEqual(naive.unknownIn(data, value));
          expect(tree.mixedIds).toEqual(idsOf(nodes.filter((it) => stateOf(it) === 'mixed')));
          expect(nodes.map(({ id }) => tree.getCheckState(id))).toEqual(nodes.map(stateOf));
          expect(Array.from({ length: tree.rowCount }, (_, i) => tree.getRow(i))).toMatchObject(
            naive.rowsOf(data, isOpen, text, direction),
          );
        }
      },
    );
    await fc.assert(property, runs(60));
  });
});

test.each(MODES)('the rules agree with the naive model in %j', (mode) => {
  const property = fc.property(anyTree(), anyValue(mode), anyRules, (data, value, rules) => {
    const issues = validateSelection({ ...mode, data, value, rules });
    expect(issues.map(({ code }) => code)).toEqual(naive.brokenRules(data, mode, value, rules));
    expect(treeSchema({ ...mode, data, rules })['~standard'].validate(value)).toEqual(
      issues.length ? { issues } : { value },
    );
  });
  fc.assert(property, runs(150));
});
