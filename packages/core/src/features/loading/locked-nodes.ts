import { CascadingSelection } from '../../model/selection/cascading-selection.ts';
import { readValue } from '../../model/selection/read-value.ts';
import type { Outcome } from '../../model/selection/selection.ts';
import { EMPTY_LISTS, gained, type Lists } from '../../model/selection/value.ts';
import type { Store } from '../../store/store.ts';
import { NONE, pathTo, type Entry } from '../../tree/entry.ts';

/**
 * Checking an unloaded branch puts its id in the value, and that covers locked nodes that nobody has seen yet.
 * When a later change spells the branch out, they must not be listed: the user could not take them out again,
 * and the server would refuse them. So locked nodes go by the value that the user started from.
 */
export function createLockKeeper(store: Store) {
  let start = EMPTY_LISTS;
  let latest: Lists | undefined;

  return (outcome: Outcome): Outcome => {
    const { model } = store;
    const { index, selection, settings } = model;
    if (selection.lists !== latest) start = selection.lists;
    if ('toLoad' in outcome || !settings.isLazy || !(selection instanceof CascadingSelection)) return outcome;

    const isFixed = (entry: Entry) =>
      model.isLocked(entry) || !(index.isBranch(entry.node) || settings.isSelectable(entry.node));
    const fixed: readonly Entry[] =
      start === selection.lists
        ? NONE
        : index.findAll(gained(selection.lists, outcome.selection.lists)).entries.filter(isFixed);
    const first = fixed.length ? readValue(index, start, settings) : undefined;
    const entries = fixed.filter(
      (entry) => !first!.stateOf(entry) && !pathTo(entry.parent).some((above) => fixed.includes(above)),
    );
    const scope = {
      ...model.scope(),
      narrowing: undefined,
      isDisabled: () => false,
      isSelectable: (node: unknown) => !index.isBranch(node) || settings.isSelectable(node),
    };
    const kept = entries.length ? outcome.selection.change({ entries, to: false }, scope) : outcome;
    if ('selection' in kept) latest = kept.selection.lists;
    return kept;
  };
}
