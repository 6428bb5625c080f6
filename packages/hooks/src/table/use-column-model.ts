import { useMemo, useRef, useState } from 'react';
import type { Model } from '../../../core/src/interface/model.ts';
import {
  internalsOf,
  snapshotOf,
  type BaseTreeState,
  type Engine,
} from '../../../core/src/interface/store.ts';
import { toColumns, type TableColumnsOptions } from '../../../core/src/interface/tables.ts';
import { mergeFields } from '../state/merge-fields.ts';
import { useCatchUp } from '../state/use-catch-up.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';

export type ColumnModelOptions = Omit<TableColumnsOptions, 'owner'>;

/** Whether two models show the same rows in the same order. */
function showsTheSame(a: Model, b: Model): boolean {
  return a.rows.top === b.rows.top && a.memos.orders?.origin === b.memos.orders?.origin;
}

/** Whether the store goes by this table's columns, or by none yet. */
function mayDecide({ columns }: Engine['store'], owner: symbol): boolean {
  return columns === undefined || columns.owner === owner;
}

/**
 * Gives the state as a table shows it: searched and sorted by its columns, in the very render that brings them.
 * Once that is committed, the store's actions go by the same columns. Of two tables on one state, the first decides.
 */
export function useColumnModel<TState extends BaseTreeState>(
  state: TState,
  options: ColumnModelOptions,
): TState {
  'use no memo'; // The store's last model changes behind the props.
  const { leaves, hidden, locale, format, firstIds, hasFooter } = options;
  const { engine, model: given } = internalsOf(state);
  const { store } = engine;
  const [owner] = useState(() => Symbol('table'));
  const columns = useMemo(
    () => toColumns({ owner, leaves, hidden, locale, format, firstIds, hasFooter }),
    [owner, leaves, hidden, locale, format, firstIds, hasFooter],
  );
  const model = mayDecide(store, owner) ? store.modelOf(given.settings, given.state, columns, given) : given;

  // The component that holds the state must render again if the columns change its rows. It is not asked twice in
  // a row, or a column whose results differ on every render, as with `Date.now()`, would keep it rendering.
  const hasJustAsked = useRef(false);
  useLayoutEffect(() => {
    if (!mayDecide(store, owner)) return;
    store.commitColumns(columns, model);
    const asks = !hasJustAsked.current && !showsTheSame(model, given);
    hasJustAsked.current = asks;
    if (asks) store.update({});
  });
  useLayoutEffect(
    () => () => {
      if (store.columns?.owner !== owner) return;
      store.commitColumns(undefined);
      store.update({});
    },
    [store, owner],
  );
  useCatchUp(model.rechecks);

  // A field's state holds more than a snapshot.
  return useMemo(
    () => (model === given ? state : mergeFields<TState>(state, snapshotOf(engine, model))),
    [engine, state, model, given],
  );
}
