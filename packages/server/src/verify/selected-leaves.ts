import { createTranslate, en } from '../../../core/src/interface/messages.ts';
import { TreeRequestError, type RemoteNode } from '../../../core/src/interface/remote.ts';
import { leaves } from '../source/regions.ts';
import { countRests } from './count-leaves.ts';
import { settingsOf, type SelectionOptions, type Settings } from './options.ts';
import { malformedKey, parseValue } from './parse-value.ts';
import { settle } from './settle.ts';
import { holdsLeaves, restsOf } from './sketch.ts';

async function grantedSpots<TNode extends RemoteNode>(
  options: SelectionOptions<TNode>,
  settings: Settings<TNode>,
) {
  const t = createTranslate(en);
  const lists = parseValue(options.value, settings.kind);
  if (!lists) throw new TreeRequestError(400, 'malformed', t(malformedKey[settings.kind]));
  if (lists.include.length + lists.exclude.length > settings.maxIds) {
    throw new TreeRequestError(400, 'tooManyIds', t('tooManyIds', { count: settings.maxIds }));
  }
  const settled = await settle(lists, options.previous, settings);
  if (!settled) throw new TreeRequestError(400, 'tooManyIds', t('tooManyUnavailable'));
  const { sketch } = settled;
  if (!settings.cascades) return sketch.spots.filter((spot) => spot.on);
  // A branch whose children are all hidden looks like a leaf, but is none.
  const partial = (await settings.source.findPartial?.({ signal: settings.signal })) ?? [];
  for (const spot of sketch.find(partial)) spot.isPartial = true;
  return sketch.spots.filter((spot) => spot.on && holdsLeaves(spot));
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
  const spots = await grantedSpots(options, settings);
  if (!settings.cascades) return spots.length;
  let count = spots.filter(({ node }) => !node.hasChildren).length;
  for (const rest of (await countRests(spots, settings)).values()) count += rest;
  return count;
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
  const spots = await grantedSpots(options, settings);
  if (settings.cascades) yield* leaves(settings.source, restsOf(spots), settings);
  else for (const { node } of spots) yield node;
}
