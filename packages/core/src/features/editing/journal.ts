import type { Selection } from '../../model/selection/selection.ts';
import { detailsOf } from '../../store/details.ts';
import type { Store } from '../../store/store.ts';
import type { Place } from '../../tree/entry.ts';
import { reportShown } from '../notices.ts';
import type { Loads } from '../ports.ts';
import { contextOf, type Context, type Step } from './apply.ts';
import { EditError, type PushedEdit, type TreeEdit } from './edit.ts';
import { withdraw, type Done, type Progress } from './history.ts';
import { detach } from './nodes.ts';
import { holderOf } from './targets.ts';

declare module '../../model/state.ts' {
  interface State {
    canUndo?: boolean;
    canRedo?: boolean;
  }
}

const MAX_HISTORY = 100;

/** An edit for the app to keep. The history makes it again later, so they share no array. */
export function copyOf<Edit extends PushedEdit>(edit: Edit): Edit {
  return {
    ...edit,
    ...('ids' in edit && { ids: [...edit.ids] }),
    ...('nodes' in edit && { nodes: [...edit.nodes] }),
  };
}

/** Puts edits into effect, tells the app, keeps them for undo, and rolls back those that the app fails to save. */
export function createJournal(
  store: Store,
  loading: Loads,
  show: (version: Selection, steps: Step[]) => void,
) {
  const stacks = { undo: [] as Done[][], redo: [] as Done[][] };
  /** The steps since the oldest one that the app has yet to confirm. */
  let recent: Done[] = [];
  let unconfirmed = 0;

  const context = (): Context => contextOf(store.model);

  /** Shows whether there is something to undo or redo. Steps that were rolled back do not count. */
  function showStacks(): void {
    for (const name of ['undo', 'redo'] as const) {
      stacks[name] = stacks[name]
        .filter((item) => item.some(({ inverse }) => inverse.length))
        .slice(-MAX_HISTORY);
    }
    store.update({ canUndo: stacks.undo.length > 0, canRedo: stacks.redo.length > 0 });
  }

  function rollBack(record: Done, error: unknown, onRolledBack: (() => void) | undefined): Promise<void> {
    record.isRefused = true;
    return new Promise((resolve) => {
      const attempt = () => {
        try {
          const { inverse } = record;
          const version = withdraw(store.model.selection, recent.slice(recent.indexOf(record)), context());
          if ('toLoad' in version) return loading.createLoader()({ toLoad: version.toLoad });
          show(version, inverse);
          onRolledBack?.();
        } catch (fault) {
          // The app has changed the data so far that the edit is no longer in it.
          if (!(fault instanceof EditError)) throw fault;
          record.inverse = [];
        }
        store.update({ notice: { message: 'editFailed', error } });
        showStacks();
        reportShown(store, error);
        return resolve();
      };
      loading.run({ id: null, attempt, onDrop: resolve, isBinding: true });
    });
  }

  async function confirm(record: Done, edit: TreeEdit, onRolledBack?: () => void): Promise<boolean> {
    try {
      await store.options.onEdit?.(copyOf(edit));
      return true;
    } catch (error) {
      await rollBack(record, error, onRolledBack);
      return false;
    } finally {
      if (--unconfirmed === 0) recent = [];
    }
  }

  /** The app has deleted a removed branch's loaded children too, so it needs them to put it back. */
  function withLoaded(edit: TreeEdit, { index }: Selection): TreeEdit {
    const { settings } = store.model;
    if (edit.type !== 'add' || !settings.isLazy) return edit;
    const nodes = edit.nodes.map((node) =>
      index.isLoaded(node) ? detach(index, settings, [node])[0] : node,
    );
    return { ...edit, nodes };
  }

  /** Puts steps into effect, unless they are vetoed. Resolves to whether the app has saved them all. */
  function commit({ at, done }: Progress, cause?: 'undo' | 'redo', isForced = false): Promise<boolean> {
    const edits = done.map(({ step }) => (cause ? { ...withLoaded(step.edit, at), cause } : step.edit));
    const isAllowed =
      isForced ||
      edits.every((edit) => {
        const event = () =>
          Object.assign(detailsOf({ reason: 'edit' }), {
            type: 'data',
            next: [...at.index.input.data],
            edit: copyOf(edit),
          });
        return store.options.onBeforeChange?.(event()) !== false;
      });
    if (!isAllowed) return Promise.resolve(false);

    const undone = cause && stacks[cause].pop();
    if (!cause && done.length) stacks.redo = [];
    stacks[cause === 'undo' ? 'redo' : 'undo'].push(done);
    if (store.state.notice?.message === 'editFailed') store.update({ notice: undefined });
    if (done.length)
      show(
        at,
        done.map(({ step }) => step),
      );
    showStacks();

    recent.push(...done);
    unconfirmed += done.length;
    // An undo that fails whole can be tried again.
    const putBack = () =>
      undone && done.every(({ inverse }) => !inverse.length) && stacks[cause].push(undone);
    const saved = done.map((record, i) => confirm(record, edits[i]!, putBack));
    return Promise.all(saved).then((all) => all.length > 0 && all.every(Boolean));
  }

  return {
    context,
    commit,
    /** Forgets the steps that would remove a place, now that it holds someone else's nodes. */
    protect(place: Place) {
      const removes = ({ edit }: Step) => edit.type === 'remove' && holderOf(place, edit.ids);
      for (const name of ['undo', 'redo'] as const)
        stacks[name] = stacks[name].filter((item) => !item.some(({ inverse }) => inverse.some(removes)));
      showStacks();
    },
    peek: (name: 'undo' | 'redo') => stacks[name].at(-1),
    discard(name: 'undo' | 'redo') {
      stacks[name].pop();
      showStacks();
    },
  };
}
