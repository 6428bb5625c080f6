import type { Id } from '../../tree/entry.ts';
import { locate } from '../../tree/locate.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Hit } from '../../tree/walk.ts';
import { Expansion } from '../expansion.ts';
import type { Stage } from '../memo.ts';
import { CascadingSelection } from '../selection/cascading-selection.ts';
import type { Selection } from '../selection/selection.ts';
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

/** Starts a review, or adds to one what has been selected since. With nothing to add, it is the same object. */
export function reviewOf(selection: Selection, earlier?: Review): Review {
  const isCascading = selection instanceof CascadingSelection;
  const selected = isCascading
    ? selection.checkedIds().concat(selection.among(selection.idsNotInTree, 'include'))
    : selection.lists.include;
  const added = selected.filter((id) => !earlier?.ids.has(id));
  if (earlier && !added.length) return earlier;
  const ids = new Set([...(earlier?.ids ?? []), ...added]);

  function narrow(index: TreeIndex, found: Matches | undefined): Matches {
    const narrowing = new Map(found?.narrowing);
    const open: Id[] = [];
    let count = 0;
    index.recurse(locate(index, ids).top, function* ({ id, isWanted, below = [] }): Recursive<Hit, boolean> {
      if (isWanted) count++;
      if (isWanted && isCascading) return true;
      const allowed = narrowing.has(id) && new Set(narrowing.get(id));
      const kept: number[] = [];
      for (const hit of below)
        if ((!allowed || allowed.has(hit.position)) && (yield hit)) kept.push(hit.position);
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
