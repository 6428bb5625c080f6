import {
  baseOf,
  decode,
  encode,
  marksFrom,
  marksOfChild,
  type Lists,
  type Marks,
} from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import { TreeIndex, UNLOADED, type Branch, type Id } from '../../../core/src/interface/tree.ts';
import type { Settings } from './options.ts';
import { holdsLeaves, idsOf, type Sketch, type Spot } from './sketch.ts';

// The value modes are read and written by core, as in the browser. To core, a sketch is a partly loaded tree.

function indexOf(
  { roots, spots }: { roots: Spot[]; spots: Spot[] },
  isDone: (spot: Spot) => boolean,
  notFound: Id[] = [],
) {
  const branches = new Map<Id | null, Branch>([[null, { ...UNLOADED, children: roots }]]);
  for (const spot of spots) {
    if (!spot.node.hasChildren) continue;
    branches.set(spot.node.id, { ...UNLOADED, children: spot.children, isDone: isDone(spot) });
  }
  const shape = {
    getId: (spot: Spot) => spot.node.id,
    getChildren: () => undefined,
    getChildCount: () => undefined,
    hasChildren: (spot: unknown) => (spot as Spot).node.hasChildren,
    isLazy: true,
  };
  const outlook = { isPending: false, loadsPaths: false, notFound: new Set(notFound) };
  return new TreeIndex({ data: [], branches, shape, outlook });
}

/** The spots that a value turns on, and the branches that it lists ambiguously. */
export function decodeValue<TNode extends RemoteNode>(
  sketch: Sketch<TNode>,
  lists: Lists,
  settings: Settings<TNode>,
) {
  const include = sketch.find(lists.include);
  const exclude = sketch.find(lists.exclude);
  if (!settings.cascades) return { on: new Set(include), ambiguous: [] };

  // No branch counts as fully loaded, so listing all its children never becomes "future children too".
  const unknownIds = lists.include.filter((id) => !sketch.get(id));
  const index = indexOf(sketch, () => false, unknownIds);
  const { marks, ambiguousIds } = decode(
    index,
    { include: [...idsOf(include), ...unknownIds], exclude: idsOf(exclude) },
    settings.valueMode,
  );
  const marksOf = new Map(sketch.roots.map((root, position) => [root, marksOfChild(marks, position)]));
  for (const [{ children }, above] of marksOf) {
    children.forEach((child, position) => marksOf.set(child, marksOfChild(above, position)));
  }
  return {
    on: new Set(sketch.spots.filter((spot) => baseOf(marksOf.get(spot)!))),
    ambiguous: sketch.find(ambiguousIds),
  };
}

/** Writes the sketch as a value, opening the branches that no single id can stand for. `undefined` if too long. */
export async function writeValue<TNode extends RemoteNode>(
  sketch: Sketch<TNode>,
  { valueMode, maxIds, isSelectable }: Settings<TNode>,
): Promise<Lists | undefined> {
  const isDone = (spot: Spot) => !spot.isPartial && !holdsLeaves(spot) && (!spot.on || !!spot.isOpened);

  for (let room = maxIds; ;) {
    const marksOf = new Map<Spot, Marks>();
    const gather = (on: boolean, children: Spot[]) =>
      marksFrom(
        on,
        children.map((child) => marksOf.get(child)!),
      );
    for (const spot of sketch.spots.toReversed()) {
      const { on, children } = spot;
      // Only 'all' lists a parent for the sake of its children.
      const isFull =
        valueMode === 'all' &&
        children.length > 0 &&
        isDone(spot) &&
        children.every((it) => marksOf.get(it) === true);
      marksOf.set(spot, isFull || gather(on, children));
    }

    const canList = (spot: unknown) => isSelectable?.((spot as Spot<TNode>).node) ?? true;
    const { include, exclude, toLoad } = encode(
      indexOf(sketch, isDone),
      gather(false, sketch.roots),
      valueMode,
      { isSelectable: canList },
    );
    if (toLoad.length === 0)
      return include.length + exclude.length > maxIds ? undefined : { include, exclude };

    for (const spot of sketch.find(toLoad as Id[])) {
      const before = spot.children.length;
      if (!(await sketch.open(spot, before + room))) return undefined;
      room -= spot.children.length - before;
    }
  }
}
