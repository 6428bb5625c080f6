import { NONE, TOP, type Entry, type Id } from '../../tree/entry.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { Model } from '../model.ts';
import { CascadingSelection } from './cascading-selection.ts';
import { countSelected } from './count.ts';
import type { Selection } from './selection.ts';
import { without } from './value.ts';

/** How many more may be selected, at most. It is negative for a selection that is over `maxSelected`. */
export function roomLeft(model: Model, selection: Selection): number {
  const { maxSelected, selectionMode } = model.settings;
  if (maxSelected == null || selectionMode === 'single') return Infinity;
  const unloaded = selection.idsNotInTree.length ? without(selection.idsNotInTree, model.unknownIds()) : NONE;
  const { min } = countSelected({ selection, unloadedIds: () => unloaded }, TOP);
  return maxSelected - min - without(unloaded, selection.lists.exclude).length;
}

/** The checked branches that must be loaded before their leaves can be counted. */
export function uncountedBranches(selection: Selection): Id[] {
  const { index } = selection;
  const checked = selection instanceof CascadingSelection ? selection.checkedIds() : NONE;
  return checked.filter((id) => !index.holdsAllChildren(index.findPlace(id)!.node));
}

/** Makes a test for the boxes that would take the selection past `maxSelected`. It reads no further than the limit. */
export function createLimitTest(model: Model): (entry: Entry) => boolean {
  const { index, selection, settings } = model;
  const { down, up } = settings.cascade;
  const room = settings.selectionMode === 'checkbox' ? Math.max(0, roomLeft(model, selection)) : Infinity;

  return (entry) => {
    if (room === Infinity || selection.stateOf(entry) === true || model.isLocked(entry)) return false;
    if (!down) {
      const outcome = selection.change({ entries: [entry], to: true }, model.scope());
      return (
        'selection' in outcome && outcome.selection !== selection && roomLeft(model, outcome.selection) < 0
      );
    }
    let gain = 0;
    index.recurse(entry, function* (parent): Recursive<Entry, void> {
      const { node, id } = parent;
      const isOn = selection.stateOf(parent) === true;
      if (settings.isDisabled(node) || (up && isOn)) return;
      if (!isOn && settings.isSelectable(node) && !(up && index.isBranch(node))) gain++;
      const nodes = index.childrenOf(node);
      const shown = model.filter?.matches.narrowing.get(id);
      if (!shown && !index.holdsAllChildren(node) && !selection.stateOf(parent))
        gain += Math.max(1, (settings.getChildCount(node) ?? 0) - nodes.length);
      for (let i = 0; i < (shown ?? nodes).length && gain <= room; i++)
        yield index.child(parent, shown?.[i] ?? i);
    });
    return gain > room;
  };
}
