import { useEffect, useRef } from 'react';
import { keyOfRules, textOf, type Lists } from '../../../core/src/interface/model.ts';
import type { Internals } from '../../../core/src/interface/store.ts';
import { deselectHidden } from '../../../core/src/interface/tables.ts';
import { sameItems, type Id } from '../../../core/src/interface/tree.ts';
import { useCommitted } from '../state/use-stage.ts';

/** Takes the rows that a new filter hides out of the value. Mounting under a filter changes nothing. */
export function useDeselectHidden({ engine, model }: Internals, isOn: boolean | undefined): void {
  const key = model.filter?.key;
  const seen = useRef(key);
  useEffect(() => {
    if (isOn && key !== seen.current) deselectHidden(engine);
    seen.current = key;
  }, [engine, key, isOn]);
}

interface SelectedFirst {
  /** Stand for the sort and the filter of a render. */
  orderKeys: unknown[];
  /** Its value. */
  lists: Lists;
  /** The rows that it put first. */
  ids: readonly Id[];
}

/** The rows to put first. One that the user checks stays under the pointer until the next sort or filter. */
export function useSelectedFirst(
  { engine, model }: Internals,
  isOn: boolean | undefined,
): readonly Id[] | undefined {
  const { sort, selection, givenFilter, filter } = model;
  const isInUse = [...engine.views].some((view) => view.hasFocus);
  // A table's own text search may find other rows than the label's, but it is the same filter.
  const filterKey = textOf(givenFilter) || filter?.key;
  const sortKey = typeof sort === 'function' ? 'function' : keyOfRules(sort);
  const { lists } = selection;

  const shown = useCommitted<SelectedFirst | undefined>((last) => {
    if (!isOn) return undefined;
    const isSameOrder = last !== undefined && sameItems(last.orderKeys, [sortKey, filterKey]);
    const keepsIds = isSameOrder && (isInUse || lists === last.lists);
    return { orderKeys: [sortKey, filterKey], lists, ids: keepsIds ? last.ids : lists.include };
  });
  return shown?.ids;
}
