import { pathTo, type Entry, type Id } from '../../tree/entry.ts';
import { locate } from '../../tree/locate.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import { unloadedBelow } from '../../tree/unloaded.ts';
import type { Hit } from '../../tree/walk.ts';
import { Expansion } from '../expansion.ts';
import type { Stage } from '../memo.ts';
import { CascadingSelection } from '../selection/cascading-selection.ts';
import { encode } from '../selection/encode.ts';
import type { MissingBranches, Selection } from '../selection/selection.ts';
import { listsEveryLeaf } from '../selection/value.ts';
import type { Filter } from './filter.ts';
import type { Matches } from './matches.ts';

/** A view of only what is selected, under its ancestors. It keeps the nodes that are deselected while it lasts. */
export interface Review {
  /** Stays the same while nodes are added. */
  key: object;
  ids: ReadonlySet<Id>;
  /** Narrows a filter, or the whole tree, to its rows. `run` runs a stage of the model that asks. */
  applyTo(index: TreeIndex, found: Filter | undefined, run: RunStage): Filter;
}

interface RunStage {
  (name: 'reviewKey', stage: Stage<object>): object;
  (name: 'review', stage: Stage<Matches>): Matches;
}

/**
 * The nodes that are selected with all that is under them. A partly loaded branch is uncertain if it has unchecked
 * nodes, or if an unloaded id may yet show that it has.
 */
function selectedIds(selection: Selection, showsUncertain: boolean): readonly Id[] {
  if (!(selection instanceof CascadingSelection)) return selection.lists.include;
  const { index, marks, mode, unloadedIds, unconfirmed } = selection;
  const { include, toLoad } = encode(index, marks, 'leaves');
  if (showsUncertain) return [...include, ...toLoad.filter((id) => id !== null)];

  const mayBeNarrowed = listsEveryLeaf(mode) ? unloadedIds : selection.among(unloadedIds, 'exclude');
  if (!mayBeNarrowed.length) return include;
  const isCertain = (entry: Entry) =>
    index.isLoaded(entry.node) && !pathTo(entry).some((above) => unconfirmed.includes(above));
  return index
    .findAll(include)
    .entries.filter(isCertain)
    .map(({ id }) => id);
}

/** What must be loaded before a review can show all that is selected, and nothing else. */
export function branchesToReview(selection: Selection): MissingBranches | undefined {
  const { index, unloadedIds } = selection;
  if (unloadedIds.length) return { toLoad: unloadedBelow(index, [null]), idsToFind: unloadedIds };
  if (!(selection instanceof CascadingSelection) || index.isLoaded(null)) return undefined;
  const { toLoad } = encode(index, selection.marks, 'leaves');
  return toLoad.length ? { toLoad, idsToFind: [] } : undefined;
}

/** Starts a review, or adds to one what has been selected since. With nothing to add, it is the same object. */
export function reviewOf(selection: Selection, earlier?: Review, { showsUncertain = false } = {}): Review {
  const isCascading = selection instanceof CascadingSelection;
  const added = selectedIds(selection, showsUncertain).filter((id) => !earlier?.ids.has(id));
  if (earlier && !added.length) return earlier;
  const ids = new Set([...(earlier?.ids ?? []), ...added]);

  function narrow(index: TreeIndex, found: Matches | undefined): Matches {
    const narrowing = new Map(found?.narrowing);
    const open: Id[] = [];
    let count = 0;
    index.recurse(locate(index, ids).top, function* ({ id, isWanted, below = [] }): Recursive<Hit, boolean> {
      if (isWanted) count++;
      if (isWanted && isCascading) return true;
      const matching = narrowing.has(id) ? new Set(narrowing.get(id)) : undefined;
      const kept: number[] = [];
      for (const hit of below) {
        if (matching && !matching.has(hit.position)) continue;
        const isShown = yield hit;
        if (isShown) kept.push(hit.position);
      }
      narrowing.set(id, kept);
      if (kept.length && id !== null) open.push(id);
      return isWanted || kept.length > 0;
    });
    return { narrowing, expansion: new Expansion(false, open), count };
  }
  const key = earlier?.key ?? {};
  return {
    key,
    ids,
    applyTo: (index, found, run) => ({
      key: run('reviewKey', { inputs: [key, found?.key], make: () => ({}) }),
      matches: run('review', {
        inputs: [index, ids, found?.matches],
        make: () => narrow(index, found?.matches),
      }),
      isMatch: found?.isMatch ?? (() => false),
      matchesIn: (later) => narrow(later, found?.matchesIn(later)),
    }),
  };
}
