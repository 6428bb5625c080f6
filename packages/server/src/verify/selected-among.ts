import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { isIdList, keysOf, passDown } from '../source/ids.ts';
import { readCoverage, readSaved, type SavedValueOptions } from './coverage.ts';
import { Sketch, type Spot } from './sketch.ts';

/**
 * Gives those of the ids that a saved value covers, in the order asked. A branch is covered if all of it is.
 * It reads the paths of these ids, and never the leaves that the value stands for.
 *
 * @example
 * const allowed = await selectedAmong({ source, value: user.places, valueMode: 'exceptions', ids: [cityId] });
 */
export async function selectedAmong<TNode extends RemoteNode, TId extends Id>(
  options: SavedValueOptions<TNode> & { ids: readonly TId[] },
): Promise<TId[]> {
  const { ids } = options;
  if (!isIdList(ids)) throw new TypeError('selectedAmong needs "ids" as a list of strings and numbers.');
  const { settings, lists } = readSaved(options);
  if (lists.include.length === 0) return [];

  const sketch = new Sketch(settings.source, settings.signal);
  await sketch.add(ids);
  const include = keysOf(lists.include);
  const exclude = keysOf(lists.exclude);
  const isListed = ({ node }: Spot) => include.has(String(node.id));
  const nearestIsIncluded = passDown<Spot, boolean>(
    false,
    (above, spot) => !exclude.has(String(spot.node.id)) && (above || isListed(spot)),
  );
  const listsLeaves = settings.valueMode === 'leaves' || settings.valueMode === 'all';

  /** What a node's own path tells. `undefined` if it also matters where the other ids of the value lie. */
  function byPath(spot: Spot) {
    if (!settings.cascades) return isListed(spot);
    const isOn = nearestIsIncluded(spot);
    if (spot.node.hasChildren) return isOn && !listsLeaves && exclude.size === 0 ? true : undefined;
    // In these modes, a listed branch covers nothing if one of its descendants is listed too.
    return isOn && listsLeaves && !isListed(spot) ? undefined : isOn;
  }

  const isOpen = sketch.find(ids).some((spot) => byPath(spot) === undefined);
  const isCovered = isOpen ? await readCoverage(sketch, lists, settings) : byPath;
  const covered = keysOf(sketch.find(ids).flatMap((spot) => (isCovered(spot) ? spot.node.id : [])));
  return ids.filter((id) => covered.has(String(id)));
}
