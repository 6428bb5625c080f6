import { serverMessages } from '../../../core/src/interface/messages.ts';
import type { Lists } from '../../../core/src/interface/model.ts';
import { TreeRequestError, type RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { decodeValue } from './coding.ts';
import { settingsOf, type SelectionOptions, type Settings } from './options.ts';
import { malformedKey, parseValue } from './parse-value.ts';
import { addValues } from './read-lists.ts';
import { holdsLeaves, type Sketch, type Spot } from './sketch.ts';

/** A saved value, and how to read it. The modes must be those of the field that made it. */
export type SavedValueOptions<TNode extends RemoteNode = RemoteNode> = Omit<
  SelectionOptions<TNode>,
  'previous' | 'isSelectable' | 'maxIds'
>;

export function readSaved<TNode extends RemoteNode>(options: SavedValueOptions<TNode>) {
  const settings = settingsOf(options);
  const lists = parseValue(options.value, settings.kind);
  if (!lists) throw new TreeRequestError(400, 'malformed', serverMessages[malformedKey[settings.kind]]);
  return { settings, lists };
}

/** Reads a saved value into the sketch. Gives a test of whether a spot is wholly covered, as a checked box is. */
export async function readCoverage<TNode extends RemoteNode>(
  sketch: Sketch<TNode>,
  saved: Lists,
  settings: Settings<TNode>,
) {
  const [lists] = await addValues(sketch, [saved], settings);
  const { on } = decodeValue(sketch, lists!, settings);
  for (const spot of sketch.spots) spot.on = on.has(spot);
  if (!settings.cascades) return (spot: Spot<TNode>) => spot.on;

  const partial: Id[] = (await settings.source.findPartial?.({ signal: settings.signal })) ?? [];
  for (const spot of sketch.find(partial)) spot.isPartial = true;

  // Without a child count, only a look tells whether a branch has children beside its covered ones.
  const covered = new Set<Spot<TNode>>();
  for (const spot of sketch.spots.toReversed()) {
    const { children } = spot;
    if (!children.every((child) => covered.has(child))) continue;
    if (!spot.on) await sketch.probe([spot]);
    const isMadeUp = children.length > 0 && spot.children.length === children.length && !holdsLeaves(spot);
    if (spot.on || (isMadeUp && !spot.isPartial)) covered.add(spot);
  }
  return (spot: Spot<TNode>) => covered.has(spot);
}
