import type { Messages } from '../../tools/messages/translate.ts';
import type { Model } from '../../model/model.ts';
import { roomLeft } from '../../model/selection/limit.ts';
import type { MissingBranches } from '../../model/selection/selection.ts';
import type { Store } from '../../store/store.ts';
import { showId, type Id, type ParentId, type Place } from '../../tree/entry.ts';
import { describeFailure } from '../notices.ts';
import type { Loads } from '../ports.ts';
import type { Selecting } from '../selection/selection-feature.ts';
import type { Context } from './apply.ts';
import { createDraftActions, type DraftActions } from './draft.ts';
import { EditError, type Destination, type PushedEdit, type TreeEdit } from './edit.ts';
import { createHandover } from './handover.ts';
import { advance, takeBack, type Progress } from './history.ts';
import { copyOf, createJournal } from './journal.ts';
import { withFreshId } from './nodes.ts';
import { applyPushed } from './pushed.ts';
import { subtreeReader } from './subtrees.ts';
import { anchorOf, gapAt, outermost } from './targets.ts';

/** The actions that change the data, and the state of their history. */
export interface EditingState<TNode, TId extends Id> extends DraftActions<TNode, TId> {
  /** Whether there is an edit to undo. */
  readonly canUndo: boolean;
  /** Whether there is an undone edit to redo. */
  readonly canRedo: boolean;
  /** Adds nodes at a place. */
  add(this: void, nodes: readonly TNode[], to: Destination<TId>): void;
  /** Removes nodes with their descendants, from the data and from the value. */
  remove(this: void, ids: readonly TId[]): void;
  /** Changes a node's label. */
  rename(this: void, id: TId, label: string): void;
  /** Moves nodes. They keep their checks and their open state. */
  move(this: void, ids: readonly TId[], to: Destination<TId>): void;
  /** Copies nodes with their descendants, under fresh ids. */
  copy(this: void, ids: readonly TId[], to: Destination<TId>): void;
  /** Takes in a change that was made elsewhere, such as one that a server has pushed. It is no undo step, and `onEdit` does not hear of it. */
  applyEdit(this: void, edit: PushedEdit<TNode, TId>): void;
  /** Takes back the last edit. */
  undo(this: void): void;
  /** Makes the last undone edit again. */
  redo(this: void): void;
}

/** Each of its edits resolves to whether it was made and the app has saved it. */
function createEditing({
  store,
  loading,
  selecting,
}: {
  store: Store;
  loading: Loads;
  selecting: Selecting;
}) {
  const handover = createHandover(store, loading, selecting);
  const journal = createJournal(store, loading, handover.show);

  /** The context of the user's own edits, which keep to `maxSelected`. */
  const limited = (): Context => ({
    ...journal.context(),
    isOverLimit: (selection) => roomLeft(store.model, selection) < 0,
  });

  /** Runs some work in turn, once the nodes that it names and the branches that it needs are loaded. A binding one outlasts a failed load. */
  function whenLoaded<T>(
    ids: readonly ParentId[],
    work: () => { result: T | Promise<T> } | MissingBranches,
    isBinding = false,
  ) {
    return new Promise<T | undefined>((resolve) => {
      const load = loading.createLoader();
      const attempt = () => {
        const paths = loading.find(ids.filter((id) => id !== null)) ?? loading.editPort?.settlePaths();
        if (paths) return paths;
        try {
          const outcome = work();
          if (!('toLoad' in outcome)) return resolve(outcome.result);
          const loads = load({ toLoad: outcome.toLoad });
          return isBinding ? loads?.then(() => true) : loads;
        } catch (error) {
          if (!(error instanceof EditError)) throw error;
          store.report(error);
          return resolve(undefined);
        }
      };
      loading.run({ id: ids[0] ?? null, attempt, onDrop: () => resolve(undefined), isBinding });
    });
  }

  /** A page that is on its way was read before the edit and would overwrite it, so the edit waits for it. */
  function commit(
    progress: Progress | MissingBranches,
    cause?: 'undo' | 'redo',
    isForced?: boolean,
  ): { result: Promise<boolean> } | MissingBranches {
    if ('toLoad' in progress) return progress;
    const toLoad = progress.at.index
      .changedSince(store.model.index)
      .filter((id) => store.state.branches.get(id)?.status === 'loading');
    return toLoad.length
      ? { toLoad: [...new Set(toLoad)] }
      : { result: journal.commit(progress, cause, isForced) };
  }

  function applyEdit(given: PushedEdit): void {
    const pushed = copyOf(given);
    // A page that is on its way may have been read before the edit, and hold a node that it names.
    let toLoad = [...store.state.branches].filter(([, { status }]) => status === 'loading').map(([id]) => id);
    function work() {
      const { selection } = store.model;
      toLoad = toLoad.filter((id) => store.state.branches.get(id)?.status === 'loading');
      if (toLoad.length) return { toLoad };
      const outcome = applyPushed(selection, pushed, journal.context());
      if ('toLoad' in outcome) return outcome;
      const { at, edit, parent, lacksNodes } = outcome;

      if (at.index !== selection.index) {
        handover.show(at, edit ? [{ edit }] : []);
        if (parent) journal.protect(parent);
      }
      if (lacksNodes) loading.editPort?.reload(parent!.id);
      return { result: true };
    }
    void whenLoaded([], work, true);
  }

  async function edit(
    ids: readonly ParentId[],
    describe: () => TreeEdit | MissingBranches,
  ): Promise<boolean> {
    if (store.model.settings.isFrozen) return false;
    const isSaved = await whenLoaded(ids, () => {
      if (store.model.settings.isFrozen) return { result: false };
      const described = describe();
      if ('toLoad' in described) return described;
      const progress = advance(store.model.selection, [{ edit: described }], limited());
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

  function copy(ids: readonly Id[], to: Destination): Promise<boolean> {
    const read = subtreeReader(store, ids);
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
      if (!records || store.model.settings.isFrozen) return { result: false };
      try {
        const progress = takeBack(store.model.selection, records, limited());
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
  function step(name: 'undo' | 'redo'): void {
    const take = links.get(journal.peek(name)!) ?? travel;
    void take(name);
  }

  const edits = {
    add: (nodes: readonly unknown[], to: Destination) =>
      edit([anchorOf(to)], () => ({ type: 'add', nodes: [...nodes], ...placement(to) })),
    remove: (ids: readonly Id[]) => edit(ids, () => ({ type: 'remove', ids: editable(ids) })),
    rename: (id: Id, label: string) => edit([id], () => ({ type: 'rename', id: editable([id])[0]!, label })),
    move: (ids: readonly Id[], to: Destination) =>
      edit([anchorOf(to), ...ids], () => ({ type: 'move', ids: editable(ids), ...placement(to) })),
    copy,
  };

  // An edit may wait for a load, and by then the app may have changed the arguments that it passed.
  const actions: Omit<EditingState<unknown, Id>, 'canUndo' | 'canRedo'> = {
    ...createDraftActions(store),
    add: (nodes, to) => void edits.add([...nodes], { ...to }),
    remove: (ids) => void edits.remove([...ids]),
    rename: (id, label) => void edits.rename(id, label),
    move: (ids, to) => void edits.move([...ids], { ...to }),
    copy: (ids, to) => void copy([...ids], { ...to }),
    applyEdit,
    undo: () => step('undo'),
    redo: () => step('redo'),
  };

  return {
    ...edits,
    actions,
    fieldsOf: ({ state }: Model) => ({ canUndo: Boolean(state.canUndo), canRedo: Boolean(state.canRedo) }),
    noticeOf: (model: Model, messages: Messages) => describeFailure(store, model, messages),
    sync: handover.sync,
    history: { peek: journal.peek, discard: journal.discard, travel, links },
    whenLoaded,
  };
}

export type Editing = ReturnType<typeof createEditing>;

export const editingFeature = { name: 'editingFeature', create: createEditing } as const;
