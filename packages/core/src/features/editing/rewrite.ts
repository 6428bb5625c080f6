import type { Settings } from '../../model/settings.ts';
import { withNodes } from '../../tree/branch.ts';
import { NONE, sameItems, showId, type Entry, type Place } from '../../tree/entry.ts';
import { WatchedList } from '../../tree/in-place/watched-list.ts';
import { TreeIndex } from '../../tree/tree-index.ts';
import { EditError } from './edit.ts';
import { withChildren } from './nodes.ts';

/** A gap among a parent's children. */
export interface Gap {
  parent: Place;
  position: number;
}

export interface Rewrite {
  remove?: readonly Entry[];
  insert?: Gap & { nodes: readonly unknown[] };
  replace?: { entry: Entry; node: unknown };
}

const GONE = Symbol();

const newLists = /* @__PURE__ */ new WeakMap<TreeIndex, readonly WatchedList[]>();

/** The lists of children that the edit which made a version has put into the app's nodes. */
export const newListsOf = (index: TreeIndex): readonly WatchedList[] => newLists.get(index) ?? NONE;

/** The same tree with other roots or loaded branches. An edit keeps it sound, so it needs no audit. */
export function nextVersion(
  index: TreeIndex,
  input: Pick<TreeIndex['input'], 'data' | 'branches'>,
): TreeIndex {
  return new TreeIndex({ ...index.input, ...input, audit: index.faults.length ? 'all' : 'none' }, index);
}

/**
 * Makes the next version of the tree, with new objects only along the paths to the change.
 * Loaded children are changed where the store keeps them, and never enter `data`.
 */
export function rewrite(
  index: TreeIndex,
  settings: Settings,
  { remove = [], insert, replace }: Rewrite,
): TreeIndex {
  let { data, branches } = index.input;
  const lists: WatchedList[] = [];
  /** For each level, the parents with changed children, and the changes by position. */
  const levels: Map<Place, Map<number, unknown>>[] = [];

  function changesOf(parent: Place): Map<number, unknown> {
    const level = (levels[parent.level] ??= new Map());
    if (!level.has(parent)) level.set(parent, new Map());
    return level.get(parent)!;
  }

  for (const { parent, position } of remove) changesOf(parent).set(position, GONE);
  if (replace) changesOf(replace.entry.parent).set(replace.entry.position, replace.node);
  if (insert) changesOf(insert.parent);

  for (let level = levels.length - 1; level >= 0; level--) {
    for (const [parent, changes] of levels[level] ?? []) {
      if (index.isRepaired(parent.id)) {
        throw new EditError(
          `Cannot edit under ${showId(parent.id)}: a bad node was left out there and would be lost. Mend the data first.`,
        );
      }
      const old = index.childrenOf(parent.node);
      let children = old.slice();
      for (const [position, node] of changes) children[position] = node;
      if (insert?.parent === parent) {
        children = children.slice(0, insert.position).concat(insert.nodes, children.slice(insert.position));
      }
      if (remove.length) children = children.filter((node) => node !== GONE);
      if (sameItems(children, old)) continue;

      const branch = index.branchOf(parent.node);
      if (branch) {
        const pinned = new Set(branch.pinned.map(index.getId));
        const firstPinned = branch.pages ? children.findIndex((node) => pinned.has(index.getId(node))) : 0;
        const split = firstPinned < 0 ? children.length : firstPinned;
        const isEmptied = !children.length && index.holdsAllChildren(parent.node);
        const pages = branch.pages || isEmptied ? children.slice(0, split) : undefined;
        const growth = branch.growth + children.length - old.length;
        branches = new Map(branches).set(
          parent.id,
          withNodes(
            { ...branch, growth, isDone: branch.isDone || isEmptied },
            pages,
            children.slice(split),
            index.getId,
          ),
        );
      } else if (parent.parent) {
        lists.push(new WatchedList(children));
        changesOf(parent.parent).set(parent.position, withChildren(settings, parent.node, children));
      } else {
        data = children;
      }
    }
  }

  if (data === index.input.data && branches === index.input.branches) return index;
  insert?.nodes.forEach((node, i) => index.hint(index.getId(node), insert.parent.id, insert.position + i));
  const next = nextVersion(index, { data, branches });
  newLists.set(next, lists);
  return next;
}
