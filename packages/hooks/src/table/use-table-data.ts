import { useMemo } from 'react';
import type { Model } from '../../../core/src/interface/model.ts';
import { createTotals, toReaders, totalsStage } from '../../../core/src/interface/tables.ts';
import { useStage } from '../state/use-stage.ts';
import type { Column } from './column.ts';

/** Reads the columns' values and totals. */
export function useTableData(
  { settings, rows }: Model,
  leaves: readonly Column[],
  locale: string | undefined,
) {
  const { getLabel, options } = settings;
  const { index, narrowing } = rows.source;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- `getLabel` follows from the app's own function and `getId`.
  const readers = useMemo(
    () => toReaders(leaves, { getLabel, options }),
    [leaves, options.getLabel, options.getId],
  );
  const [known, isCatchingUp] = useStage(totalsStage({ index, narrowing }, readers, locale));
  const data = useMemo(
    () => ({
      readerOf: (id: string) => readers.find((reader) => reader.id === id)!,
      totals: createTotals({ index, narrowing }, readers, locale, known),
    }),
    [index, narrowing, readers, locale, known],
  );
  return { data, isCatchingUp };
}

export type TableData = ReturnType<typeof useTableData>['data'];
