import { useMemo, useState } from 'react';
import { tableMessages } from '../../../core/src/interface/messages.ts';
import { createCompare, type Model, type RowSource } from '../../../core/src/interface/model.ts';
import { internalsOf, type BaseTreeState, type State } from '../../../core/src/interface/store.ts';
import {
  createColumnSort,
  createFormatter,
  createReaderCache,
  createTextTest,
  createTotals,
  isRowGroup,
  leafColumns,
  sampleNodes,
  toReaders,
  type Formatter,
  type Reader,
} from '../../../core/src/interface/tables.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useLocale } from '../locale/locale-context.ts';
import type { TreeItem } from '../view/items.ts';
import type { Column } from './column.ts';
import { useHandOver } from './use-hand-over.ts';

export interface TableDataOptions {
  columns: readonly Column[];
  hidden: readonly string[];
  /** The rows on screen. A change that the user has just made is most likely in one of them. */
  items: readonly TreeItem[];
  firstIds?: readonly Id[] | undefined;
  hasFooter?: State['hasFooter'];
}

/** The columns' readers. They keep their identity while they read the same, so inline columns cost no sort. */
function useReaders({ index, settings, options }: Model, { columns, items }: TableDataOptions) {
  const [stabilize] = useState(createReaderCache);
  const sample = useMemo(() => sampleNodes(index), [index]);
  return useMemo(() => {
    const onScreen = items.flatMap(({ row }) =>
      row.kind === 'node' && !isRowGroup(row.node) ? [row.node] : [],
    );
    return stabilize(toReaders(leafColumns(columns), settings), [...onScreen, ...sample], index);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Scrolling and clicking change no column.
  }, [columns, index, options.getLabel]);
}

function useTotals({ index, narrowing }: RowSource, locale: string | undefined) {
  return useMemo(() => createTotals({ index, narrowing }, createCompare(locale)), [index, narrowing, locale]);
}

function useTextTest(
  { settings }: Model,
  readers: readonly Reader[],
  hidden: readonly string[],
  format: Formatter,
) {
  const hiddenKey = JSON.stringify(hidden);
  return useMemo(() => {
    const searched = readers.filter(({ id, isSearchable }) => isSearchable && !hidden.includes(id));
    return createTextTest(searched, format, settings.getChildren);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `getChildren` depends on the node alone.
  }, [readers, format, hiddenKey]);
}

/** Reads the columns' values and totals, and has the store sort and search by them. */
export function useTableData(state: BaseTreeState, options: TableDataOptions) {
  const { hidden, firstIds, hasFooter } = options;
  const { engine, model } = internalsOf(state);
  const { t, messages } = useLocale(tableMessages);
  const { locale } = messages;

  const readers = useReaders(model, options);
  const totals = useTotals(model.rows.source, locale);
  const format = useMemo(() => createFormatter(locale, t), [locale, t]);
  const sortSetup = useMemo(
    () => createColumnSort({ readers, locale, firstIds }),
    [readers, locale, firstIds],
  );
  const textTest = useTextTest(model, readers, hidden, format);
  useHandOver(engine, model.state, { sortSetup, textTest, hasFooter });

  return useMemo(
    () => ({ readerOf: (id: string) => readers.find((reader) => reader.id === id)!, format, totals }),
    [readers, format, totals],
  );
}

export type TableData = ReturnType<typeof useTableData>;
