import { useEffect, useRef, useState } from 'react';
import { sameRules, type Model } from '../../../core/src/interface/model.ts';
import type { Internals } from '../../../core/src/interface/store.ts';
import { deselectHidden } from '../../../core/src/interface/tables.ts';
import type { Id } from '../../../core/src/interface/tree.ts';

/** Takes the rows that a new filter hides out of the value. Mounting under a filter changes nothing. */
export function useDeselectHidden({ engine, model }: Internals, isOn: boolean | undefined): void {
  const key = model.filter?.key;
  const seen = useRef(key);
  useEffect(() => {
    if (isOn && key !== seen.current) deselectHidden(engine);
    seen.current = key;
  }, [engine, key, isOn]);
}

function createPicker() {
  let last: { model: Model; ids: readonly Id[] } | undefined;
  return (model: Model | undefined, isInUse: boolean) => {
    if (!model) return (last = undefined);
    const keepsOrder =
      last &&
      (typeof model.sort === 'function' || sameRules(model.sort, last.model.sort)) &&
      model.filter?.key === last.model.filter?.key &&
      (isInUse || model.selection.lists === last.model.selection.lists);
    last = { model, ids: keepsOrder ? last!.ids : model.selection.lists.include };
    return last.ids;
  };
}

/** The rows to put first. One that the user checks stays under the pointer until the next sort or filter. */
export function useSelectedFirst(model: Model, isOn: boolean | undefined, hasFocus: boolean) {
  const [pick] = useState(createPicker);
  return pick(isOn ? model : undefined, hasFocus);
}
