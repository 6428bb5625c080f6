import { act, render } from '@testing-library/react';
import { GroupedTable, Tree, TreeSelect, TreeTable, useRowGroups, useTreeState } from 'espalier';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

function App({ View, rows }) {
  const groups = useRowGroups({ rows, groupBy: [(row) => row.size % 2] });
  const state = useTreeState({
    ...(View === GroupedTable ? groups : { data: rows, getLabel: (row) => row.id }),
    selectionMode: 'checkbox',
    value: [rows[0].id],
    defaultFilter: 'a',
    defaultSort: [{ id: 'size', direction: 'desc' }],
  });
  const columns = [{ id: 'id' }, { id: 'size', value: (row) => row.size, aggregate: 'sum', footer: true }];
  return <View state={state} label="Rows" columns={columns} searchable showCount />;
}

test.each(Object.entries({ Tree, TreeSelect, TreeTable, GroupedTable }))(
  '%s does not keep every version of its data alive',
  async (_, View) => {
    const { rerender } = render(null);
    const versions = Array.from({ length: 30 }, (_, size) => {
      const rows = [
        { id: `a${size}`, size },
        { id: 'ab', size: 1 },
      ];
      rerender(<App View={View} rows={rows} />);
      return new WeakRef(rows[0]);
    });
    await act(() => new Promise((resolve) => setTimeout(resolve)));
    collect();
    // The first render's functions last, and so do the latest.
    expect(versions.filter((version) => version.deref()).length).toBeLessThan(10);
  },
);
