import type { Lists } from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { findDisabled, leaves } from '../source/regions.ts';
import { decodeValue } from './coding.ts';
import { hasOwnLeaves, ownRegionOf, TreeExcerpt, withDescendants, type ExcerptEntry } from './excerpt.ts';
import type { Settings } from './options.ts';
import { idsIn, parseValue } from './parse-value.ts';
import { respellExclusions } from './respell-exclusions.ts';

/** What a submitted value comes to. */
export interface Grant<TNode extends RemoteNode> {
  /** Its selected entries are what is granted. */
  excerpt: TreeExcerpt<TNode>;
  /** The listed nodes that may not be selected. */
  refused: ExcerptEntry<TNode>[];
  /** The topmost other nodes that the value would have changed, but that keep their previous state. */
  kept: ExcerptEntry<TNode>[];
  /** The listed branches that grant nothing, because an unknown id may have been under them. */
  ambiguous: ExcerptEntry<TNode>[];
}

export interface Submit {
  lists: Lists;
  /** The value as last saved. */
  previous: unknown;
  /** More nodes to bring into the excerpt. */
  otherIds?: readonly Id[];
}

/**
 * Works out what a value grants, given that no user can change a locked node.
 * It is `undefined` if the value covers more such nodes than a value may list.
 */
export async function grantOf<TNode extends RemoteNode>(
  submit: Submit,
  settings: Settings<TNode>,
): Promise<Grant<TNode> | undefined> {
  const { excerpt, ambiguous } = await readSubmit(submit, settings);
  if (settings.cascades) {
    const ids = await findUnchangeableUnderChanges(excerpt, settings);
    if (ids.length > settings.maxIds) return undefined;
    await excerpt.add(ids);
  }

  const refused = await findRefused(excerpt, submit.lists, settings);
  const undone = new Set(excerpt.entries.filter((entry) => isForbiddenChange(entry, settings)));
  for (const entry of undone) entry.isSelected = entry.wasSelected;

  const refusedOnes = new Set(refused);
  const followsParent = ({ parent }: ExcerptEntry<TNode>) =>
    settings.cascades && parent && undone.has(parent);
  const kept = [...undone].filter((entry) => !refusedOnes.has(entry) && !followsParent(entry));
  return { excerpt, refused, kept, ambiguous };
}

/** Makes an excerpt whose entries have their states in the submitted value and in the previous one. */
async function readSubmit<TNode extends RemoteNode>(submit: Submit, settings: Settings<TNode>) {
  const previous = parseValue(submit.previous, settings.kind);
  if (!previous) {
    throw new TypeError('"previous" does not fit selectionMode and valueMode. Pass the saved value.');
  }

  const excerpt = new TreeExcerpt(settings);
  await excerpt.add([...idsIn(submit.lists), ...idsIn(previous), ...(submit.otherIds ?? [])]);
  const listsNow = await respellExclusions(excerpt, submit.lists, settings);
  const listsBefore = await respellExclusions(excerpt, previous, settings);
  const now = decodeValue(excerpt, listsNow, settings);
  const before = decodeValue(excerpt, listsBefore, settings);
  for (const entry of excerpt.entries) {
    entry.isSelected = now.selected.has(entry);
    entry.wasSelected = before.selected.has(entry);
  }
  return { excerpt, ambiguous: now.ambiguous };
}

const isChanged = (entry: ExcerptEntry) => entry.isSelected !== entry.wasSelected;
const isGained = (entry: ExcerptEntry) => entry.isSelected && !entry.wasSelected;

function isUnavailable<TNode extends RemoteNode>(
  entry: ExcerptEntry<TNode>,
  { isSelectable }: Settings<TNode>,
) {
  return entry.isLocked || (isSelectable !== undefined && !isSelectable(entry.node));
}

function isForbiddenChange<TNode extends RemoteNode>(entry: ExcerptEntry<TNode>, settings: Settings<TNode>) {
  if (!isChanged(entry)) return false;
  // A single choice moves away from a disabled node just as it does from any other.
  if (settings.kind === 'id' && !entry.isSelected) return false;
  // Here the state of a branch is that of its leaves, which `isSelectable` judges one by one.
  if (settings.cascades && entry.node.hasChildren) return entry.isLocked;
  return isUnavailable(entry, settings);
}

/** The disabled nodes and unselectable leaves, outside the excerpt, under branches whose state changes. It stops past `maxIds`. */
async function findUnchangeableUnderChanges<TNode extends RemoteNode>(
  excerpt: TreeExcerpt<TNode>,
  { source, signal, maxIds, isSelectable }: Settings<TNode>,
) {
  const branches = excerpt.entries.filter(
    (entry) => isChanged(entry) && !entry.isLocked && entry.node.hasChildren && hasOwnLeaves(entry),
  );
  const region = ownRegionOf(branches);
  const ids = [...(await findDisabled(source, region, { limit: maxIds + 1, signal }))];
  if (!isSelectable) return ids;

  for await (const leaf of leaves(source, region, { signal })) {
    if (!isSelectable(leaf)) ids.push(leaf.id);
    if (ids.length > maxIds) break;
  }
  return ids;
}

/** The listed nodes that are unavailable, and would select something that was not selected before. */
async function findRefused<TNode extends RemoteNode>(
  excerpt: TreeExcerpt<TNode>,
  lists: Lists,
  settings: Settings<TNode>,
) {
  const listed = excerpt.find(lists.include);
  const unavailable = listed.filter((entry) => entry.isSelected && isUnavailable(entry, settings));
  if (!settings.cascades) return unavailable.filter(isGained);

  await excerpt.lookForOtherChildren(withDescendants(unavailable).filter(isGained));
  const gainsIn = excerpt.sumUp((entry) => (isGained(entry) && hasOwnLeaves(entry) ? 1 : 0));
  return unavailable.filter((entry) => gainsIn(entry) > 0);
}
