import { listsEveryLeaf, type Lists } from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { insideOf, isIdList, keysOf } from '../source/ids.ts';
import { readCoverage } from './coverage.ts';
import { isBranch, TreeExcerpt, type ExcerptEntry } from './excerpt.ts';
import { settingsOf, type SavedValueOptions, type Settings } from './options.ts';
import { parseValueOrThrow } from './parse-value.ts';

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
  const settings = settingsOf(options);
  const lists = parseValueOrThrow(options.value, settings.kind);
  if (lists.include.length === 0) return [];

  const excerpt = new TreeExcerpt(settings);
  await excerpt.add(ids);
  if (settings.cascades) await excerpt.markHiddenChildren();
  const asked = excerpt.find(ids);

  const isCoveredByPath = createPathTest(lists, settings);
  const needsWholeValue = asked.some((entry) => isCoveredByPath(entry) === undefined);
  const covered = needsWholeValue
    ? await readCoverage(excerpt, lists, settings)
    : new Set(asked.filter(isCoveredByPath));
  return ids.filter((id) => {
    const entry = excerpt.get(id);
    return entry !== undefined && covered.has(entry);
  });
}

/**
 * Gives a test of whether a node is covered, which spares reading the paths of a long value.
 * Its answer is `undefined` if it also matters where the value's other ids lie, or whether they exist.
 */
function createPathTest(lists: Lists, { cascades, valueMode }: Pick<Settings, 'cascades' | 'valueMode'>) {
  const includedKeys = keysOf(lists.include);
  const isAtOrUnderIncluded = insideOf(lists);

  return (entry: ExcerptEntry): boolean | undefined => {
    const isListed = includedKeys.has(String(entry.node.id));
    if (!cascades) return isListed;

    if (!listsEveryLeaf(valueMode)) {
      if (!isBranch(entry)) return isAtOrUnderIncluded(entry);
      return isAtOrUnderIncluded(entry) && lists.exclude.length === 0 ? true : undefined;
    }
    if (isBranch(entry)) return undefined;
    if (isListed) return true;
    const branchMayCoverIt = valueMode !== 'withAncestors' && isAtOrUnderIncluded(entry);
    return branchMayCoverIt ? undefined : false;
  };
}
