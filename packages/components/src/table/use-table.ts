import { useMemo } from 'react';
import { useTreeControl } from '../../../hooks/src/interface/field.ts';
import { useTreeTable, type TableGrid, type TreeTableOptions } from '../../../hooks/src/interface/tables.ts';
import { useFrame } from '../frame/use-frame.ts';
import type { RowContentProps } from '../row/row-content.ts';
import type { TableProps } from './table-props.ts';

/** What every row needs. It lasts until one of its parts changes, so that `memo` can skip the rows. */
export interface Grid extends TableGrid, Pick<TableProps, 'getRowClassName' | 'striped'> {
  content: RowContentProps;
}

/** Wires a table's props to the hooks. Each table renders the result inside a `TableFrame`. */
export function useTable(props: TableProps & Pick<TreeTableOptions, 'groupFooters'>) {
  const { state, getRowClassName, striped } = props;
  const control = useTreeControl(state, props);
  const { invalidIds, issues } = control;
  const view = useFrame(props, control, useTreeTable(state, { ...props, invalidIds, issues }));
  const { grid: cells, content } = view;
  const grid: Grid = useMemo(
    () => ({ ...cells, content, getRowClassName, striped }),
    [cells, content, getRowClassName, striped],
  );
  return { ...view, grid };
}

export type Table = ReturnType<typeof useTable>;
