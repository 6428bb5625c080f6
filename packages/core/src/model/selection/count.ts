import { NONE, TOP, type Place } from '../../tree/entry.ts';
import type { Recursive } from '../../tree/recursion.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Narrowing } from '../filter/matches.ts';
import { CascadingSelection } from './cascading-selection.ts';
import { countLeaves, type Tally } from './count-leaves.ts';
import type { ListedSelection } from './listed-selection.ts';
import type { Picks, PicksTask } from './picks.ts';
import type { CheckState, Selection } from './selection.ts';

/** Counts what the rules count at or below a place, within what a filter shows if one is given. */
export function countSelected(selection: Selection, place: Place, narrowing?: Narrowing): Tally {
  const { index } = selection;
  const { node } = place;
  const unloadedIds = index.mayGrow(node) ? selection.unloadedIds : NONE;

  if (selection instanceof CascadingSelection) {
    const unconfirmed = new Set(selection.unconfirmed.map((entry) => entry.node));
    const { min, max } = countLeaves(
      index,
      { node, marks: selection.marksOf(place) },
      {
        narrowing,
        // An excluded id may turn up as any of the unloaded nodes.
        countsUnloaded: selection.among(unloadedIds, 'exclude').length === 0,
        mayBeNarrowed: (branch) => unconfirmed.has(branch) && !index.isLoaded(branch),
      },
    );
    return { min, max: unloadedIds.length ? Infinity : max };
  }
  const picks = (selection as ListedSelection).picksBelow(place);
  const isSelectedItself = place.parent !== undefined && selection.stateOf(place) === true;
  const min = countPicks(index, { node, picks }, narrowing) + (isSelectedItself ? 1 : 0);
  return { min, max: min + unloadedIds.length };
}

/** The state of the whole tree, for a select-all box. */
export function stateOfAll(selection: Selection, isSelectable: (node: unknown) => boolean): CheckState {
  if (selection instanceof CascadingSelection) return selection.stateOf(TOP);
  const picks = (selection as ListedSelection).picksBelow(TOP);
  if (!picks) return false;
  return holdsAll(selection.index, picks, isSelectable) ? true : 'mixed';
}

/** Counts the selected nodes below one, within what a filter shows if one is given. */
function countPicks(index: TreeIndex, start: PicksTask, narrowing: Narrowing | undefined): number {
  return index.recurse(start, function* ({ node, picks }): Recursive<PicksTask, number> {
    if (!picks) return 0;
    const nodes = index.childrenOf(node);
    const shown = narrowing?.get(index.idOf(node));
    let sum = 0;
    for (let i = 0; i < (shown ?? nodes).length; i++) {
      const position = shown ? shown[i]! : i;
      const inner = picks.below?.[position];
      sum += picks.own[position]!;
      if (inner) sum += yield { node: nodes[position], picks: inner };
    }
    return sum;
  });
}

/** Whether every node that can be selected is. */
function holdsAll(index: TreeIndex, top: Picks, isSelectable: (node: unknown) => boolean): boolean {
  return index.recurse<PicksTask, boolean>({ node: null, picks: top }, function* ({ node, picks }) {
    const nodes = index.childrenOf(node);
    for (let position = 0; position < nodes.length; position++) {
      const child = nodes[position];
      if (!picks?.own[position] && isSelectable(child)) return false;
      if (index.isBranch(child) && !(yield { node: child, picks: picks?.below?.[position] })) return false;
    }
    return true;
  });
}
