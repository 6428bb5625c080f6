import type { Lists } from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { endOf } from '../source/ids.ts';
import { pathsByAnySpelling } from '../source/spellings.ts';
import { spotsOn } from './coding.ts';
import type { Settings } from './options.ts';
import type { Sketch } from './sketch.ts';

/**
 * Brings the nodes of some values into the sketch. An exclusion that names no node is dropped, so one that
 * is only spelled differently, such as a uuid in capitals, comes back as the source spells it.
 */
export async function addValues<TNode extends RemoteNode>(
  sketch: Sketch<TNode>,
  values: Lists[],
  { source, signal }: Settings<TNode>,
  alsoIds: readonly Id[] = [],
) {
  await sketch.add([...values.flatMap(({ include, exclude }) => [include, exclude]), alsoIds].flat());
  const respelled: Lists[] = [];
  for (const { include, exclude } of values) {
    const unknown = exclude.filter((id) => !sketch.get(id));
    const found = (await pathsByAnySpelling(source, unknown, { signal })).map((path) => endOf(path).id);
    await sketch.add(found);
    respelled.push({ include, exclude: [...exclude, ...found] });
  }
  return respelled;
}

/**
 * In `'all'`, a branch is listed both with its children and, while they are not loaded, in their place.
 * If the value also lists an id that is gone, a branch with nothing listed under it may have been that id's
 * parent. It then cannot be trusted to cover the children that it has now.
 */
export function doubtfulBranches<TNode extends RemoteNode>(
  sketch: Sketch<TNode>,
  { include }: Lists,
  { cascades, valueMode }: Settings<TNode>,
) {
  if (!cascades || valueMode !== 'all' || include.every((id) => sketch.get(id))) return [];
  const listed = new Set(sketch.find(include));
  const listedAtOrUnder = sketch.total((spot) => listed.has(spot));
  return [...listed].filter((spot) => spot.node.hasChildren && listedAtOrUnder(spot) === 1);
}

/** The spots that a value turns on, however the tree has changed since it was written. */
export function certainlyOn<TNode extends RemoteNode>(
  sketch: Sketch<TNode>,
  lists: Lists,
  settings: Settings<TNode>,
) {
  const on = spotsOn(sketch, lists, settings);
  for (const spot of sketch.under(doubtfulBranches(sketch, lists, settings))) on.delete(spot);
  return on;
}
