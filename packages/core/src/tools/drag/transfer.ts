import type { Destination, TreeEdit } from '../../features/editing/edit.ts';
import { subtreeReader } from '../../features/editing/subtrees.ts';
import { withFreshId } from '../../features/editing/nodes.ts';
import type { Engine } from '../../entries/engine.ts';
import { showId, type Id } from '../../tree/entry.ts';
import { isNextStep, linkHalves, runAndRecord, type Half } from './linked-history.ts';
import { copyNodeState, fingerprintOf } from './node-state.ts';
import type { Effect, Payload } from './payload.ts';

/** How often, and how many milliseconds apart, an app's `data` is looked at for its answer. */
const ANSWER_TRIES = 50;
const ANSWER_PAUSE = 20;

/** An app with only `onDataChange` refuses an edit by not passing the data back, which takes a render to see. */
async function isAcceptedByApp({ store }: Engine, id: Id, edit: 'add' | 'remove'): Promise<boolean> {
  if (store.options.onEdit || !store.options.onDataChange) return true;
  for (let tries = 0; tries < ANSWER_TRIES; tries++) {
    await new Promise((resolve) => setTimeout(resolve, ANSWER_PAUSE));
    const isPresent = store.model.index.find(id) !== undefined;
    if (edit === 'add' ? isPresent : !isPresent) return true;
  }
  return false;
}

function forget(half: Half): void {
  if (isNextStep(half, 'undo')) half.engine.editing.history.discard('undo');
}

/** Takes an add out of the tree and its history, so that no redo can double the nodes. */
async function takeBack(added: Half, ids: Id[]): Promise<void> {
  const { store, editing } = added.engine;
  const isLatest = isNextStep(added, 'undo');
  const isGone = await (isLatest ? editing.history.travel('undo', true) : editing.remove(ids));
  if (isGone) return editing.history.discard(isLatest ? 'redo' : 'undo');
  store.report(
    `${showId(ids[0])} is now in two trees: its own refused to give it up, and the other to give it back. Remove one.`,
  );
}

/** Takes the moved nodes out of their own tree. Resolves to `undefined` if that is refused. */
async function removeFromSource({ source, ids }: Payload): Promise<Half | undefined> {
  const [firstId] = ids;
  const removed = await runAndRecord(source, () => source.editing.remove([...ids]), {
    isOurs: (edit) => edit.type === 'remove' && ids.has(edit.ids[0]!),
  });
  if (!removed) return undefined;
  if (await isAcceptedByApp(source, firstId!, 'remove')) return removed;
  forget(removed);
  return undefined;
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
    runAndRecord(target, run, {
      isOurs: (edit) => 'to' in edit && edit.to === to,
      onShown: (edit) => onShown?.(idsOf(edit)),
    });
  if (source === target) return Boolean(await place(() => target.editing[effect](ids, to)));

  // A copy's ids must be new to the target, so its `copyNode` makes them if it has one.
  const copier = target.store.options.copyNode ? target : source;
  const { settings } = copier.store.model;
  const change = effect === 'copy' ? (node: unknown) => withFreshId(settings, node) : undefined;
  const nodes = await readSubtrees(source, ids, change);
  if (!nodes) return false;

  const addToTarget = () => place(() => target.editing.add(nodes, to));
  if (effect === 'copy') return Boolean(await addToTarget());

  const fingerprint = fingerprintOf(source.store.model, ids);
  const added = await addToTarget();
  if (!added) return false;
  if (!(await isAcceptedByApp(target, ids[0]!, 'add'))) {
    forget(added);
    return false;
  }

  // While the target was saving, the nodes may have been undone there, or edited in the source.
  const from = source.store.model;
  if (!ids.every((id) => target.store.model.index.find(id))) return false;
  const isUnchanged = fingerprintOf(from, ids) === fingerprint;
  const removed = isUnchanged ? await removeFromSource(payload) : undefined;
  if (!removed) {
    await takeBack(added, ids);
    return false;
  }

  copyNodeState(from, target, ids);
  linkHalves(added, removed);
  return true;
}

/** Whole subtrees for another tree to add, each node passed through `change`. `undefined` if that fails. */
function readSubtrees({ store, editing }: Engine, ids: readonly Id[], change?: (node: unknown) => unknown) {
  const read = subtreeReader(store, ids);
  return editing.whenLoaded(ids, () => {
    const subtrees = read(change);
    return 'toLoad' in subtrees ? subtrees : { result: subtrees.nodes };
  });
}
