import fc from 'fast-check';
import { expect, test } from 'vitest';
import { internalsOf } from '../../entries/snapshot.ts';
import { createTreeStore } from '../../entries/tree-store.ts';
import { matrixMessages } from '../../tools/messages/en/matrix.ts';
import { createTranslate } from '../../tools/messages/translate.ts';
import { chosen, isKept, listed } from '../../testing/naive.ts';
import { createSource, loadAll } from '../../testing/source.ts';
import {
  anyId,
  anyText,
  anyTree,
  anyValue,
  flatten,
  idsOf,
  leavesOf,
  pathOf,
  runs,
  VALUE_MODES,
} from '../../testing/trees.ts';
import { MatrixStore } from './matrix-store.ts';
import { validateMatrix } from './validate-matrix.ts';

const NAMES = ['read', 'write', 'constructor', '__proto__'];
const anyName = fc.constantFrom(...NAMES);
const someIds = fc.uniqueArray(anyId, { maxLength: 2 });

/** Four checks that need each other in any way, circles included, each with its own locks and gaps. */
const anyChecks = (hasLocks = true) =>
  fc
    .tuple(
      ...NAMES.map((id) =>
        fc.record({
          id: fc.constant(id),
          implies: fc.uniqueArray(anyName, { maxLength: 2 }),
          locked: someIds,
          gaps: someIds,
        }),
      ),
    )
    .map((all) =>
      all.map(({ locked, gaps, ...check }) => ({
        ...check,
        isDisabled: hasLocks && locked.length ? (node) => locked.includes(node.id) : undefined,
        isSelectable: hasLocks && gaps.length ? (node) => !gaps.includes(node.id) : undefined,
      })),
    );
const anyClicks = fc.array(
  fc.record({
    id: fc.option(anyId),
    check: anyName,
    to: fc.constantFrom(true, false, 'toggle'),
    text: anyText,
  }),
  { maxLength: 8 },
);

function mount(options, checks, defaultValue?) {
  const tree = createTreeStore({ ...options, onError: () => undefined });
  return { tree, store: new MatrixStore(internalsOf(tree.getSnapshot()).engine, { checks, defaultValue }) };
}

/** A matrix as a set of leaves for each check, changed one leaf at a time. */
function naiveMatrix(data, checks, mode, value) {
  const on = new Map(checks.map((it, at) => [it, new Set(chosen(data, mode, value[at] ?? []))]));
  const needs = (a, b, seen = []) =>
    a.implies.some(
      (id) =>
        id === b.id ||
        (!seen.includes(id) &&
          needs(
            checks.find((it) => it.id === id),
            b,
            [...seen, id],
          )),
    );
  const applies = (check, node) => check.isSelectable?.(node) !== false;
  const isLocked = (check, leaf) => pathOf(data, leaf.id).some((it) => it.disabled || check.isDisabled?.(it));
  const has = (check, leaf) => on.get(check).has(leaf.id);
  const along = (check, to, leaf) =>
    checks.filter((it) => (it === check || (to ? needs(check, it) : needs(it, check))) && applies(it, leaf));
  const canSet = (check, to, leaf) =>
    applies(check, leaf) &&
    !isLocked(check, leaf) &&
    along(check, to, leaf).every((it) => !isLocked(it, leaf) || has(it, leaf) === to);

  return {
    canSet,
    applies,
    leavesWith: (check) => idsOf(leavesOf(data).filter((leaf) => has(check, leaf))),
    click(check, id, wanted, text) {
      const target = id === null ? undefined : pathOf(data, id).at(-1);
      if (id !== null && !target) return;
      const filter = target && !isKept(data, target, text) ? '' : text;
      const leaves = leavesOf(target ? [target] : data).filter((leaf) => isKept(data, leaf, filter));
      const to =
        wanted === 'toggle' ? leaves.some((leaf) => canSet(check, true, leaf) && !has(check, leaf)) : wanted;
      for (const leaf of leaves.filter((it) => canSet(check, to, it))) {
        for (const each of along(check, to, leaf)) on.get(each)[to ? 'add' : 'delete'](leaf.id);
      }
    },
    boxOf(check, node) {
      const states = new Set(
        leavesOf([node]).flatMap((leaf) => (applies(check, leaf) ? has(check, leaf) : [])),
      );
      return !applies(check, node) ? undefined : states.size > 1 ? 'mixed' : [...states][0];
    },
    faults: () =>
      checks.flatMap((a) =>
        checks
          .filter((b) => a !== b && needs(a, b))
          .flatMap((b) =>
            leavesOf(data)
              .filter(
                (leaf) =>
                  has(a, leaf) &&
                  !has(b, leaf) &&
                  applies(a, leaf) &&
                  applies(b, leaf) &&
                  !(isLocked(a, leaf) && isLocked(b, leaf)),
              )
              .map((leaf) => JSON.stringify([a.id, leaf.id])),
          ),
      ),
  };
}

test.each(VALUE_MODES)('a matrix of %s values agrees with a set of leaves for each check', (valueMode) => {
  const mode = { selectionMode: 'checkbox', valueMode };
  const t = createTranslate(matrixMessages);
  const anyStart = fc.oneof(fc.constant([]), fc.tuple(...NAMES.map(() => anyValue(mode))));

  fc.assert(
    fc.property(anyTree(), anyChecks(), anyStart, anyClicks, (data, checks, start, clicks) => {
      const { tree, store } = mount(
        { data, valueMode },
        checks,
        Object.fromEntries(start.map((part, at) => [NAMES[at], part])),
      );
      const naive = naiveMatrix(data, checks, mode, start);

      for (const { id, check, to, text } of clicks) {
        const faultsBefore = naive.faults();
        tree.setFilter(text);
        store.request({ ids: id === null ? undefined : [id], check, to });
        naive.click(checks[NAMES.indexOf(check)], id, to, text);
        expect(faultsBefore).toEqual(expect.arrayContaining(naive.faults()));

        const { matrix } = store;
        for (const each of checks) {
          const part = Object.entries(matrix.value).find(([name]) => name === each.id)[1];
          const leaves = naive.leavesWith(each);
          expect(chosen(data, mode, part)).toEqual(leaves);
          if (!start.length && valueMode !== 'exceptions' && !each.isSelectable) {
            const plain = JSON.parse(
              JSON.stringify(data, (key, it) => (key === 'unselectable' ? undefined : it)),
            );
            expect(part).toEqual(listed(plain, mode, leaves));
          }

          const column = matrix.columns.get(each.id);
          for (const node of flatten(data)) {
            const entry = matrix.tree.index.find(node.id);
            expect(column.boxStateOf(entry)).toBe(naive.boxOf(each, node));
            if (node.children || !naive.applies(each, node)) continue;
            expect(matrix.isCellFixed(column, entry)).toBe(
              !naive.canSet(each, !leaves.includes(node.id), node),
            );
          }
        }
        const faults = validateMatrix(matrix, t).flatMap((issue) =>
          issue.ids.map((it) => JSON.stringify([issue.check, it])),
        );
        expect(faults.toSorted()).toEqual(naive.faults().toSorted());
      }
    }),
    runs(100),
  );
});

test.each(VALUE_MODES)(
  'clicks in a lazy matrix of %s values mean what they would with all loaded',
  async (valueMode) => {
    const mode = { selectionMode: 'checkbox', valueMode };
    const anyStart = fc.tuple(...NAMES.map(() => fc.uniqueArray(anyId, { maxLength: 3 })));

    await fc.assert(
      fc.asyncProperty(
        anyTree({ hasLocks: false }),
        anyChecks(false),
        anyStart,
        anyClicks,
        fc.nat(5),
        async (data, checks, picks, clicks, order) => {
          const source = createSource(data, 2);
          const start = picks.map((ids) => idsOf(leavesOf(data)).filter((id) => ids.includes(id)));
          const { loadChildren, loadPaths, roots } = source;
          const { tree, store } = mount(
            { data: roots, loadChildren, loadPaths, valueMode },
            checks,
            Object.fromEntries(start.map((part, at) => [NAMES[at], part])),
          );
          const naive = naiveMatrix(data, checks, mode, start);

          // The clicks come faster than the answers.
          for (const { id, check, to } of clicks.filter((it) => it.to !== 'toggle')) {
            store.request({ ids: id === null ? undefined : [id], check, to });
            naive.click(checks[NAMES.indexOf(check)], id, to, '');
          }
          await source.settle(order);
          const { value } = store.matrix;
          await loadAll(tree.getSnapshot(), source);

          expect(store.matrix.value).toEqual(value);
          for (const check of checks) {
            const part = Object.entries(value).find(([name]) => name === check.id)[1];
            expect(chosen(data, mode, part)).toEqual(naive.leavesWith(check));
          }
        },
      ),
      runs(60),
    );
  },
);
