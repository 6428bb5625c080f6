import { createTranslate, en } from '../../../core/src/interface/messages.ts';
import { TreeRequestError, type RemoteNode } from '../../../core/src/interface/remote.ts';
import { countLeaves, leaves } from '../source/regions.ts';
import { sum } from './count-leaves.ts';
import { hasOwnLeaves, ownRegionOf } from './excerpt.ts';
import { grantOf } from './grant.ts';
import { settingsOf, type SelectionOptions, type Settings } from './options.ts';
import { idsIn, parseValueOrThrow } from './parse-value.ts';

/** The entries whose own leaves a value grants. Without the full cascade, the nodes that it grants. */
async function grantedEntries<TNode extends RemoteNode>(
  { value, previous }: SelectionOptions<TNode>,
  settings: Settings<TNode>,
) {
  const t = createTranslate(en);
  const lists = parseValueOrThrow(value, settings.kind);
  if (idsIn(lists).length > settings.maxIds) {
    throw new TreeRequestError(400, 'tooManyIds', t('tooManyIds', { count: settings.maxIds }));
  }
  const grant = await grantOf({ lists, previous }, settings);
  if (!grant) throw new TreeRequestError(400, 'tooManyIds', t('tooManyUnavailable'));

  const selected = grant.excerpt.entries.filter((entry) => entry.isSelected);
  if (!settings.cascades) return selected;
  await grant.excerpt.markHiddenChildren();
  return selected.filter(hasOwnLeaves);
}

/**
 * Counts the leaves that a value grants, as `min` and `max` count them. Unknown ids count for nothing, and
 * disabled nodes only if `previous` holds them: to count a saved value as it is, pass it as both.
 *
 * @example
 * const cities = await countSelection({ source, value, valueMode: 'exceptions' });
 */
export async function countSelection<TNode extends RemoteNode>(
  options: SelectionOptions<TNode>,
): Promise<number> {
  const settings = settingsOf(options);
  const { source, signal, cascades } = settings;
  const entries = await grantedEntries(options, settings);
  if (!cascades) return entries.length;
  const branches = entries.filter(({ node }) => node.hasChildren);
  const listedLeafCount = entries.length - branches.length;
  return listedLeafCount + sum(await countLeaves(source, ownRegionOf(branches), { signal }));
}

/**
 * Streams the nodes that {@link countSelection} counts, each once, a batch at a time.
 *
 * @example
 * for await (const city of selectedLeaves({ source, value, valueMode: 'exceptions' })) write(city.label);
 */
export async function* selectedLeaves<TNode extends RemoteNode>(
  options: SelectionOptions<TNode>,
): AsyncGenerator<TNode, void> {
  const settings = settingsOf(options);
  const { source, signal, cascades } = settings;
  const entries = await grantedEntries(options, settings);
  if (cascades) yield* leaves(source, ownRegionOf(entries), { signal });
  else yield* entries.map(({ node }) => node);
}
