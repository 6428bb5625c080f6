import { audit } from '../../tree/audit.ts';
import {
  NONE,
  pathTo,
  showId,
  TOP,
  type Entry,
  type Id,
  type ParentId,
  type Place,
} from '../../tree/entry.ts';
import { locate } from '../../tree/locate.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Hit } from '../../tree/walk.ts';
import { EditError, type Destination } from './edit.ts';
import type { Gap } from './rewrite.ts';

function refuseUnknown(id: Id): never {
  throw new EditError(
    `Cannot edit ${showId(id)}: no loaded node has that id. Check the id, or pass \`loadPaths\`.`,
  );
}

export function anchorOf(to: Destination): ParentId {
  const id = 'inside' in to ? to.inside : 'before' in to ? to.before : to.after;
  if (id === undefined)
    throw new EditError('A destination must be { before: id }, { after: id } or { inside: id }.');
  return id;
}

/** The gap that a destination names. */
export function gapAt(index: TreeIndex, to: Destination): Gap {
  const id = anchorOf(to);
  const place = index.findPlace(id) ?? refuseUnknown(id!);
  return 'inside' in to || !place.parent
    ? { parent: place, position: index.childrenOf(place.node).length }
    : { parent: place.parent, position: place.position + Number('after' in to) };
}

/** The nodes with some ids, in tree order, without those that lie inside another of them. */
export function outermost(index: TreeIndex, ids: readonly Id[]): Entry[] {
  const { top, missing } = locate(index, ids);
  if (missing.length) refuseUnknown(missing[0]!);
  const entries: Entry[] = [];
  const stack: [Hit, Place][] = [[top, TOP]];
  for (let item = stack.pop(); item; item = stack.pop()) {
    const [hit, place] = item;
    if (hit.isWanted) entries.push(place as Entry);
    else
      for (const below of hit.below?.toReversed() ?? NONE)
        stack.push([below, index.child(place, below.position)]);
  }
  return entries;
}

/** The one of some nodes that is the place itself or holds it. */
export function holderOf(place: Place, ids: readonly Id[]): Entry | undefined {
  const holders = new Set(ids);
  return pathTo(place).find(({ id }) => holders.has(id));
}

/** Refuses new nodes whose ids are missing, repeated or in the tree already. */
export function checkNewNodes(index: TreeIndex, nodes: readonly unknown[]): void {
  const ids: Id[] = [];
  const childrenOf = (node: unknown) => {
    if (node === null) return nodes;
    ids.push(index.getId(node));
    return index.suppliedChildrenOf(node);
  };
  const [fault] = audit(index.getId, childrenOf, Infinity).faults;
  if (fault) throw new EditError(`Cannot add the nodes. ${fault}`);

  const missing = new Set(locate(index, ids).missing);
  const taken = ids.find((id) => !missing.has(id));
  if (taken !== undefined) {
    throw new EditError(
      `Cannot add ${showId(taken)}: the tree has a node with that id. Give it a new id, or move it.`,
    );
  }
}

/** Splits nodes into runs of neighbours, each with the destination that would put it back. */
export function runsOf(index: TreeIndex, entries: readonly Entry[]) {
  const runs: Entry[][] = [];
  for (const entry of entries) {
    const last = runs.at(-1)?.at(-1);
    if (last?.parent === entry.parent && last.position + 1 === entry.position) runs.at(-1)!.push(entry);
    else runs.push([entry]);
  }
  return runs.map((run) => {
    const { parent, position } = run[0]!;
    const siblings = index.childrenOf(parent.node);
    // `index.child` notes where the neighbour is, so undo finds it without a walk.
    const to: Destination =
      position > 0
        ? { after: index.child(parent, position - 1).id }
        : run.length < siblings.length
          ? { before: index.child(parent, run.length).id }
          : { inside: parent.id };
    return { run, to, parentId: parent.id };
  });
}
