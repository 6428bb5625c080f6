import { createTreeStore } from 'espalier/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toReaders } from '../columns/reader.ts';
import { toColumns } from '../columns/table-columns.ts';
import { createTotals } from '../columns/totals.ts';
import { internalsOf } from '../../entries/snapshot.ts';
import { finish } from '../../tree/recursion.ts';
import { groupIdOf, groupRows } from './group-rows.ts';
import { paginate } from './pages.ts';
import { isRowGroup } from './row-group.ts';

const group = (rows, fields, order = 'data') =>
  finish(
    groupRows({
      rows,
      order,
      levels: fields.map((field) => ({ by: (row) => row[field], order })),
      blankLabel: 'Blank',
      format: String,
    }),
  );

const leavesOf = (node) => (isRowGroup(node) ? node.children.flatMap(leavesOf) : [node]);
const groupsIn = (nodes) => nodes.filter(isRowGroup).flatMap((it) => [it, ...groupsIn(it.children)]);

const tables = fc
  .array(
    fc.record({
      a: fc.constantFrom('1', 1, 'a/b', 'a', null),
      b: fc.constantFrom('b', '', true),
      n: fc.option(fc.integer({ min: -9, max: 9 })),
      isKept: fc.boolean(),
    }),
    { maxLength: 40, size: 'max' },
  )
  .map((rows) => rows.map((row, id) => ({ ...row, id })));

test('blank keys form one last group, and equal dates another', () => {
  const rows = [null, new Date(5), undefined, ' ', 0, NaN, new Date(5), false].map((key) => ({ key }));
  expect(group(rows, ['key']).map(({ key, count }) => [key, count])).toEqual([
    [new Date(5), 2],
    [0, 1],
    [false, 1],
    [null, 4],
  ]);
});

test('groups are ordered by size or by label, with the blank one last', () => {
  const rows = [null, 10, -1, 9].map((key) => ({ key }));
  expect(group(rows, ['key'], 'desc').map(({ label }) => label)).toEqual(['10', '9', '-1', 'Blank']);
});

test('an object as a key is refused with the remedy', () => {
  expect(() => group([{ key: {} }], ['key'])).toThrow(/gave an object.*Group by text/);
});

test('every group has its own id, and totals that are right at its depth and under a filter', () => {
  const aggregates = ['sum', 'count', 'mean', 'min', 'max', (_values, rows) => rows.map(({ id }) => id)];
  fc.assert(
    fc.property(tables, fc.boolean(), (rows, isFiltered) => {
      const data = group(rows, ['a', 'b']);
      const { model } = internalsOf(
        createTreeStore({ data, filter: isFiltered ? (row) => row.isKept === true : '' }).getSnapshot(),
      );

      const readers = toReaders(
        aggregates.map((aggregate) => ({ id: 'n', value: (row) => row.n, aggregate })),
        model.settings,
      );
      const totals = createTotals(model.rows.source, readers);
      const groups = groupsIn(data);
      expect(new Set(groups.map(({ id }) => id)).size).toBe(groups.length);
      for (const { key, children } of data) expect(children[0].id).toBe(groupIdOf([key, children[0].key]));

      for (const node of [null, ...groups]) {
        const kept = (node ? leavesOf(node) : data.flatMap(leavesOf)).filter(
          (row) => !isFiltered || row.isKept,
        );
        if (!kept.length) continue;
        const values = kept.map(({ n }) => n).filter((n) => n !== null);
        const sum = values.reduce((a, b) => a + b, 0);
        const wanted = values.length
          ? [sum, values.length, sum / values.length, Math.min(...values), Math.max(...values)]
          : [undefined, 0, undefined, undefined, undefined];
        expect(readers.map((reader) => totals.valueOf(reader, node))).toEqual([
          ...wanted,
          kept.map(({ id }) => id),
        ]);
        expect(totals.countOf(node)).toBe(kept.length);
      }
    }),
    { seed: 5 },
  );
});

test('pages are full, show each row, and show it under all its bars', () => {
  fc.assert(
    fc.property(
      tables,
      fc.integer({ min: 1, max: 7 }),
      fc.boolean(),
      fc.boolean(),
      (rows, size, hasFooters, isFiltered) => {
        const data = group(rows, ['a', 'b']);
        const allExcept = groupsIn(data)
          .filter((_, at) => at % 5 === 3)
          .map(({ id }) => id);
        const tree = createTreeStore({
          data,
          expanded: { allExcept },
          filter: isFiltered ? (row) => row.isKept === true : '',
        });
        internalsOf(tree.getSnapshot()).engine.store.commitColumns(
          toColumns({ leaves: [{ id: 'id' }], hidden: [], hasFooter: hasFooters ? isRowGroup : undefined }),
        );
        const pages = paginate(internalsOf(tree.getSnapshot()).model.rows, size);
        const seen = new Set();

        for (let page = 1; page <= pages.count; page++) {
          const shown = pages.indexesOf(page).map(tree.getRow);
          const counted = shown.filter((row) => row.kind === 'node' && !row.isExpanded);
          expect(counted.length).toBe(Math.min(size, pages.total - (page - 1) * size));
          for (const { index, parentId } of shown) {
            expect(parentId === null || shown.some(({ id }) => id === parentId)).toBe(true);
            if (!seen.has(index)) expect([index, pages.pageOf(index)]).toEqual([seen.size, page]);
            seen.add(index);
          }
        }
        expect(seen.size).toBe(tree.rowCount);
      },
    ),
    { seed: 5 },
  );
});
