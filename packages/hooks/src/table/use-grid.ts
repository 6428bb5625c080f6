import { useMemo } from 'react';
import type { Model } from '../../../core/src/interface/model.ts';
import {
  createTotals,
  toReaders,
  totalsStage,
  type TableColumnsOptions,
} from '../../../core/src/interface/tables.ts';
import { useStage } from '../state/use-stage.ts';
import { createGrid, type TableGrid } from './table-grid.ts';
import type { ColumnLayout } from './use-column-layout.ts';

/** Reads the columns' values and totals. It also tells whether the totals may still follow from older functions. */
export function useGrid(
  { settings, rows }: Model,
  layout: ColumnLayout,
  { leaves, locale, format }: Pick<TableColumnsOptions, 'leaves' | 'locale' | 'format'>,
): [TableGrid, boolean] {
  const { getLabel, options } = settings;
  const { index, narrowing } = rows.source;

  const readers = useMemo(
    () => toReaders(leaves, { getLabel, options }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `getLabel` follows from the app's own function and `getId`.
    [leaves, options.getLabel, options.getId],
  );
  const [known, isCatchingUp] = useStage(totalsStage({ index, narrowing }, readers, locale));
  const grid = useMemo(
    () => createGrid(layout, readers, createTotals({ index, narrowing }, readers, locale, known), format),
    [layout, index, narrowing, readers, locale, known, format],
  );
  return [grid, isCatchingUp];
}
