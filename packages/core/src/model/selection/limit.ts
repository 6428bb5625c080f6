import { TOP, type Entry, type ParentId } from '../../tree/entry.ts';
import type { Recursive } from '../../tree/recursion.ts';
import { CascadingSelection } from './cascading-selection.ts';
import { countLeaves } from './count-leaves.ts';
import { countSelected } from './count.ts';
import { encode } from './encode.ts';
import type { Marks } from './marks.ts';
import type { SelectionModel } from './selection-model.ts';
import type { Selection } from './selection.ts';

/** `maxSelected`, where it applies. */
export function limitOf({ settings }: SelectionModel): number {
  return settings.selectionMode === 'single' ? Infinity : (settings.maxSelected ?? Infinity);
}

/** How many more may be selected, at most. It is negative for a selection that is over `maxSelected`. */
export function roomLeft(model: SelectionModel, selection: Selection): number {
  const limit = limitOf(model);
  if (limit === Infinity) return Infinity;
  return limit - countSelected(selection, TOP).min - countUnloadedIds(selection);
}

/**
 * What a selection holds for certain, or would with other marks. Unloaded children do not count, since any of
 * them may turn out to be locked.
 */
export function countCertain(selection: Selection, marks?: Marks): number {
  const loaded =
    selection instanceof CascadingSelection
      ? countLeaves(
          selection.index,
          { node: null, marks: marks ?? selection.marks },
          { countsUnloaded: false },
        )
      : countSelected(selection, TOP);
  return loaded.min + countUnloadedIds(selection);
}

function countUnloadedIds(selection: Selection): number {
  const { length } = selection.among(selection.unloadedIds, 'include');
  // There, all the ids may lie on the path to a single leaf.
  const listsAncestors = selection instanceof CascadingSelection && selection.mode === 'withAncestors';
  return listsAncestors ? Math.min(length, 1) : length;
}

/** The checked branches that must be loaded before their leaves can be counted. */
export function uncountedBranches(selection: Selection): ParentId[] {
  if (!(selection instanceof CascadingSelection) || selection.index.isLoaded(null)) return [];
  return encode(selection.index, selection.marks, 'leaves', { standsForLeaves: () => false }).toLoad;
}

/** Makes a test for the boxes on which a click would be refused for passing `maxSelected`. */
export function createLimitTest(model: SelectionModel): (entry: Entry) => boolean {
  const { selection, settings } = model;
  const room = settings.selectionMode === 'checkbox' ? Math.max(0, roomLeft(model, selection)) : Infinity;

  return (entry) => {
    if (room === Infinity || model.isLocked(entry)) return false;
    const state = selection.stateOf(entry);
    // A click on a mixed branch clears it if the rest does not fit.
    if (settings.cascade.down) return state === false && gainsMoreThan(model, entry, room);
    if (state === true) return false;
    const outcome = selection.change({ entries: [entry], to: true }, model.scope());
    return (
      'selection' in outcome && outcome.selection !== selection && roomLeft(model, outcome.selection) < 0
    );
  };
}

/** Whether checking a node with its descendants would add more than there is room for. It reads no further than that. */
function gainsMoreThan(model: SelectionModel, entry: Entry, room: number): boolean {
  const { index, selection, settings } = model;
  const { narrowing, isDisabled, isSelectable } = model.scope();
  const countsOnlyLeaves = settings.cascade.up;
  let gain = 0;

  index.recurse(entry, function* (parent): Recursive<Entry, void> {
    const { node, id } = parent;
    if (isDisabled(node)) return;
    const isUnchecked = selection.stateOf(parent) === false;
    const counts = !(countsOnlyLeaves && index.isBranch(node));
    if (isUnchecked && counts && isSelectable(node)) gain++;

    const nodes = index.childrenOf(node);
    const shown = narrowing?.get(id);
    if (isUnchecked && !shown && !index.holdsAllChildren(node)) {
      const childCount = index.input.shape.getChildCount(node) ?? 0;
      gain += Math.max(1, childCount - nodes.length);
    }
    for (let i = 0; i < (shown ?? nodes).length && gain <= room; i++) {
      yield index.child(parent, shown ? shown[i]! : i);
    }
  });
  return gain > room;
}
