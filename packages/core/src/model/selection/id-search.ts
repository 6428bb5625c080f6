import { pathTo, type ParentId } from '../../tree/entry.ts';
import { unloadedBelow } from '../../tree/unloaded.ts';
import { listedBranches } from './listed-branches.ts';
import { marksAt } from './marks.ts';
import { paint } from './paint.ts';
import { isReached } from './reach.ts';
import type { IdSearch, MarkedSelection, MissingBranches } from './selection.ts';
import { listsEveryLeaf, without } from './value.ts';

/** A search for the unloaded ids that begins under some unconfirmed branches. */
function searchUnder(selection: MarkedSelection, branches = selection.unconfirmed): MissingBranches {
  const nodes = branches.map(({ node }) => node);
  return { idsToFind: selection.unloadedIds, toLoad: unloadedBelow(selection.index, nodes) };
}

/** With these searches, a change does in a partly loaded tree what it would in the whole one. */
export const ID_SEARCH: IdSearch = {
  beforeChange(selection, { on, reach, unloaded }) {
    const { mode, unloadedIds, unconfirmed } = selection;
    // These ids would undo the change if they turned up inside the changed part.
    const opposed = listsEveryLeaf(mode)
      ? unloadedIds
      : selection.among(unloadedIds, on ? 'exclude' : 'include');
    if (opposed.length && unloaded.length) return { idsToFind: unloadedIds, toLoad: unloaded };
    return unconfirmed.some((entry) => isReached(entry, reach)) ? searchUnder(selection) : undefined;
  },

  beforePick({ index, unloadedIds }, { on, entries = [], cascade, unloaded }) {
    if (!unloadedIds.length) return undefined;
    let toLoad: ParentId[] = [];
    if (!on && cascade.down) toLoad = unloaded;
    if (on && cascade.up) {
      // Such an id may be the last child that a parent lacked.
      const ancestors = new Set(entries.flatMap(({ parent }) => pathTo(parent)));
      toLoad = [...ancestors].filter(({ node }) => !index.holdsAllChildren(node)).map(({ id }) => id);
    }
    return toLoad.length ? { toLoad, idsToFind: unloadedIds } : undefined;
  },

  beforeWrite(selection, index, marks) {
    // The value would list the children of these in their place.
    const spelledOut = selection.unconfirmed.filter(({ id }) => {
      const entry = index.find(id);
      return !entry || marksAt(marks, entry) !== true || index.holdsAllChildren(entry.node);
    });
    const search = searchUnder(selection, spelledOut);
    return search.toLoad.length ? search : undefined;
  },

  beforeDrop(selection, ids) {
    const { index, mode, unloadedIds, unconfirmed } = selection;
    if (mode !== 'leaves' && mode !== 'all') return undefined;
    const stillUnloaded = without(unloadedIds, ids);
    const dropsUnloadedId = stillUnloaded.length < unloadedIds.length;
    const mayListItsParent = unconfirmed.length > 0 || (mode === 'all' && stillUnloaded.length > 0);
    if (dropsUnloadedId && mayListItsParent) return searchUnder(selection);
    if (!selection.unknownIds.length) return undefined;

    // These read as leaves so far. Any that turns out to be a branch is ambiguous.
    const untried = listedBranches(selection, { isBare: true }).filter(({ node }) => index.mayBeLeaf(node));
    return untried.length ? { toLoad: untried.map(({ id }) => id) } : undefined;
  },

  beforeClear(selection, scope) {
    const { index, marks, unconfirmed } = selection;
    if (!unconfirmed.length) return undefined;
    // Locked nodes outlast the clearing, so it matters whether those in an unconfirmed branch are really checked.
    const locked = paint(index, marks, { ...scope, to: false }).marks;
    return unconfirmed.some((entry) => marksAt(locked, entry) !== false) ? searchUnder(selection) : undefined;
  },
};
