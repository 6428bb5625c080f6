import { useMemo, useRef, useState } from 'react';
import type { Model } from '../../../core/src/interface/model.ts';
import { internalsOf, snapshotOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import { toColumns, type TableColumnsOptions } from '../../../core/src/interface/tables.ts';
import { mergeFields } from '../state/merge-fields.ts';
import { useCatchUp } from '../state/use-catch-up.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';

export type ColumnModelOptions = Omit<TableColumnsOptions, 'owner'>;

/** Whether two models show the same rows in the same order. */
function showsTheSame(a: Model, b: Model): boolean {
  return a.rows.top === b.rows.top && a.memos.orders?.origin === b.memos.orders?.origin;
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
  const [owner] = useState({});
  const columns = useMemo(
    () => toColumns({ owner, leaves, hidden, locale, format, firstIds, hasFooter }),
    [owner, leaves, hidden, locale, format, firstIds, hasFooter],
  );
  const isOwner = (store.columns?.owner ?? owner) === owner;
  const model = isOwner ? store.modelOf(given.settings, given.state, columns, given) : given;

  // A column whose results differ on every render, as with `Date.now()`, must not keep the owner rendering.
  const asked = useRef(false);
  useLayoutEffect(() => {
    if ((store.columns?.owner ?? owner) !== owner) return;
    store.commitColumns(columns, model);
    const isEcho = asked.current;
    asked.current = !isEcho && !showsTheSame(model, given);
    if (asked.current) store.update({});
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
