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

/** The rows to put first. One that the user checks stays under the pointer until the next sort or filter. */
export function useSelectedFirst(
  { engine, model }: Internals,
  isOn: boolean | undefined,
): readonly Id[] | undefined {
  const { sort, selection, givenFilter, filter } = model;
  const isInUse = [...engine.views].some((view) => view.hasFocus);
  // A table's own text search may find other rows than the label's, but it is the same filter.
  const order = [typeof sort === 'function' || keyOfRules(sort), textOf(givenFilter) || filter?.key];
  return useCommitted<{ order: unknown[]; lists: Lists; ids: readonly Id[] } | undefined>((last) => {
    const { lists } = selection;
    const keepsOrder = last && sameItems(last.order, order) && (isInUse || lists === last.lists);
    return isOn ? { order, lists, ids: keepsOrder ? last.ids : lists.include } : undefined;
  })?.ids;
}
