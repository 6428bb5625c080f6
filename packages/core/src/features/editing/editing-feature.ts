import type { Loading } from '../loading/loading-feature.ts';
import { unloadedBelow } from '../../tree/unloaded.ts';
import type { Selecting } from '../selection/selection-feature.ts';
import type { MissingBranches } from '../../model/selection/selection.ts';
import type { Store } from '../../store/store.ts';
import type { Queue } from '../../store/queue.ts';
import { NONE, sameItems, showId, type Id, type ParentId, type Place } from '../../tree/entry.ts';
import { EditError, type Destination, type TreeEdit } from './edit.ts';
import { advance, takeBack, type Progress } from './history.ts';
import { createJournal } from './journal.ts';
import { detach, withFreshId } from './nodes.ts';
import { anchorOf, gapAt, outermost } from './targets.ts';

/** The actions that change the data. Each resolves to whether it was made and the app has saved it. */
export function createEditing(store: Store, queue: Queue, loading: Loading, selecting: Selecting) {
  const journal = createJournal(store, queue, loading, selecting);

  /** Runs some work in turn, once the nodes that it names and the branches that it needs are loaded. */
  function whenLoaded<T>(ids: readonly ParentId[], work: () => { result: T | Promise<T> } | MissingBranches) {
    return new Promise<T | undefined>((resolve) => {
      const attempt = () => {
        const findable = loading.paths.findable(ids.filter((id) => id !== null));
        if (findable.length) return loading.paths.load(findable);
        // Paths that were read before an edit would bring back what it removes.
        const paths = loading.paths.pending();
        if (paths) return paths;
        try {
          const outcome = work();
          return 'toLoad' in outcome ? loading.loader.load(outcome.toLoad, 'action') : resolve(outcome.result);
        } catch (error) {
          if (!(error instanceof EditError)) throw error;
          store.report(error);
          return resolve(undefined);
        }
      };
      queue.run({ id: ids[0] ?? null, attempt, onDrop: () => resolve(undefined) });
    });
  }

  /** A page that is on its way was read before the edit and would overwrite it, so the edit waits for it. */
  function commit(
    progress: Progress | MissingBranches,
    cause?: 'undo' | 'redo',
    isForced?: boolean,
  ): { result: Promise<boolean> } | MissingBranches {
    if ('toLoad' in progress) return progress;
    const { index } = store.model;
    const toLoad = progress.at.index
      .changedSince(index)
      .filter((id) => store.state.branches.get(id)?.status === 'loading');
    return toLoad.length
      ? { toLoad: [...new Set(toLoad)] }
      : { result: journal.commit(progress, cause, isForced) };
  }

  async function edit(ids: readonly ParentId[], describe: () => TreeEdit | MissingBranches): Promise<boolean> {
    if (store.model.settings.isFrozen) return false;
    const isSaved = await whenLoaded(ids, () => {
      const described = describe();
      if ('toLoad' in described) return described;
      const progress = advance(store.model.selection, [{ edit: described }], journal.context());
      return commit(progress);
    });
    return isSaved ?? false;
  }

  function unlocked<T extends Place>(place: T): T {
    if (store.model.isLocked(place)) throw new EditError(`Cannot edit ${showId(place.id)}: it is disabled.`);
    return place;
  }

  const editable = (ids: readonly Id[]) =>
    outermost(store.model.index, ids).map((entry) => unlocked(entry).id);
  const placement = (to: Destination) => ({ to, parentId: unlocked(gapAt(store.model.index, to).parent).id });

  /** Makes a reader of whole subtrees. A copy cannot load its own children later, so all must be here. */
  function subtreeReader(ids: readonly Id[]) {
    let allowance = loading.maxBranchLoads();
    return (change?: (node: unknown) => unknown): { ids: Id[]; nodes: unknown[] } | MissingBranches => {
      const { index, settings } = store.model;
      const entries = outermost(index, ids);
      const roots = entries.map(({ node }) => node);
      const toLoad = unloadedBelow(index, roots);
      if (!toLoad.length)
        return { ids: entries.map(({ id }) => id), nodes: detach(index, settings, roots, change) };
      if ((allowance -= toLoad.length) >= 0) return { toLoad };
      throw new EditError(
        `Cannot copy ${showId(ids[0])}: too much of it is not loaded. Raise \`maxBranchLoads\`.`,
      );
    };
  }

  function copy(ids: readonly Id[], to: Destination): Promise<boolean> {
    const read = subtreeReader(ids);
    return edit([anchorOf(to), ...ids], () => {
      const copies = read((node) => withFreshId(store.model.settings, node));
      return 'toLoad' in copies ? copies : { type: 'copy', ...copies, ...placement(to) };
    });
  }

  /** `isForced` skips `onBeforeChange`. */
  async function travel(name: 'undo' | 'redo', isForced = false): Promise<boolean> {
    if (store.model.settings.isFrozen) return false;
    const isSaved = await whenLoaded([], () => {
      const records = journal.peek(name);
      if (!records) return { result: false };
      try {
        const progress = takeBack(store.model.selection, records, journal.context());
        return commit(progress, name, isForced);
      } catch (error) {
        // The data has changed so far that this step no longer applies. It must not block those before it.
        journal.discard(name);
        throw error;
      }
    });
    return isSaved ?? false;
  }

  /** History records that are one half of a move between trees, each with what takes both halves back. */
  const links = new WeakMap<object, (name: 'undo' | 'redo') => unknown>();
  const step = (name: 'undo' | 'redo') => void (links.get(journal.peek(name)!) ?? travel)(name);

  return {
    add: (nodes: readonly unknown[], to: Destination) =>
      edit([anchorOf(to)], () => ({ type: 'add', nodes: [...nodes], ...placement(to) })),
    remove: (ids: readonly Id[]) => edit(ids, () => ({ type: 'remove', ids: editable(ids) })),
    rename: (id: Id, label: string) => edit([id], () => ({ type: 'rename', id: editable([id])[0]!, label })),
    move: (ids: readonly Id[], to: Destination) =>
      edit([anchorOf(to), ...ids], () => ({ type: 'move', ids: editable(ids), ...placement(to) })),
    copy,
    undo: () => step('undo'),
    redo: () => step('redo'),
    history: { peek: journal.peek, discard: journal.discard, travel, links },
    /** Forgets the edits that the tree kept for data that is gone. */
    sync(): void {
      const { edited } = store.state;
      if (edited && !sameItems(edited.base, store.options.data ?? NONE)) store.update({ edited: undefined });
    },
    /** Whole subtrees for another tree to add, each node passed through `change`. `undefined` if that fails. */
    readSubtrees(ids: readonly Id[], change?: (node: unknown) => unknown) {
      const read = subtreeReader(ids);
      return whenLoaded(ids, () => {
        const subtrees = read(change);
        return 'toLoad' in subtrees ? subtrees : { result: subtrees.nodes };
      });
    },
  };
}
