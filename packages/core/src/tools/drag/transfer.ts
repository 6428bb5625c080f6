import type { Destination, TreeEdit } from '../../features/editing/edit.ts';
import { withFreshId } from '../../features/editing/nodes.ts';
import type { Engine } from '../../entries/engine.ts';
import { showId, type Id } from '../../tree/entry.ts';
import { isNext, link, recorded, type Half } from './linked-history.ts';
import { copyNodeState, outlineOf } from './node-state.ts';
import type { Effect, Payload } from './payload.ts';

/** How often, and how many milliseconds apart, an app's `data` is looked at for its answer. */
const ANSWER = { tries: 50, pause: 20 };

/** An app with only `onDataChange` refuses an edit by not passing the data back, which takes a render to see. */
async function isTakenOver({ store }: Engine, id: Id, isPresent: boolean): Promise<boolean> {
  if (store.options.onEdit || !store.options.onDataChange) return true;
  for (let tries = ANSWER.tries; tries > 0; tries--) {
    await new Promise((resolve) => setTimeout(resolve, ANSWER.pause));
    if (Boolean(store.model.index.find(id)) === isPresent) return true;
  }
  return false;
}

function forget(half: Half): void {
  if (isNext(half, 'undo')) half.engine.editing.history.discard('undo');
}

/** Takes an add out of the tree and its history, so that no redo can double the nodes. */
async function takeBack(added: Half, ids: Id[]): Promise<void> {
  const { store, editing } = added.engine;
  const isLatest = isNext(added, 'undo');
  const isGone = await (isLatest ? editing.history.travel('undo', true) : editing.remove(ids));
  if (isGone) return editing.history.discard(isLatest ? 'redo' : 'undo');
  store.report(
    `${showId(ids[0])} is now in two trees: its own refused to give it up, and the other to give it back. Remove one.`,
  );
}

/**
 * Moves or copies nodes to a place in their own tree or another, and resolves to whether that was saved.
 * `onShown` gets the ids in the target as soon as they show there.
 */
export async function transfer(
  payload: Payload,
  target: Engine,
  to: Destination,
  effect: Effect,
  onShown?: (ids: Id[]) => void,
): Promise<boolean> {
  const { source } = payload;
  const ids = [...payload.ids];
  const idsOf = (edit: TreeEdit) => ('nodes' in edit ? edit.nodes.map(target.store.model.index.getId) : ids);
  const place = (run: () => Promise<boolean>) =>
    recorded(
      target,
      run,
      (edit) => 'to' in edit && edit.to === to,
      (edit) => onShown?.(idsOf(edit)),
    );
  if (source === target) return Boolean(await place(() => target.editing[effect](ids, to)));

  // The ids must be fresh in the target, so its way of making them comes first.
  const { settings } = (target.store.options.copyNode ? target : source).store.model;
  const change = effect === 'copy' ? (node: unknown) => withFreshId(settings, node) : undefined;
  const nodes = await source.editing.readSubtrees(ids, change);
  if (!nodes) return false;

  const outline = effect === 'move' && outlineOf(source.store.model, ids);
  const added = await place(() => target.editing.add(nodes, to));
  if (!added || effect === 'copy') return Boolean(added);
  if (!(await isTakenOver(target, ids[0]!, true))) {
    forget(added);
    return false;
  }

  // While the target was saving, the nodes may have been undone there, or edited in the source.
  const from = source.store.model;
  if (!ids.every((id) => target.store.model.index.find(id))) return false;
  const removed =
    outlineOf(from, ids) === outline &&
    (await recorded(
      source,
      () => source.editing.remove(ids),
      (edit) => edit.type === 'remove' && payload.ids.has(edit.ids[0]!),
    ));
  if (!removed || !(await isTakenOver(source, ids[0]!, false))) {
    if (removed) forget(removed);
    await takeBack(added, ids);
    return false;
  }

  copyNodeState(from, target, ids);
  link(added, removed);
  return true;
}
