import { selectionMemoOf, versionMemoOf } from '../../model/precomputed.ts';
import { readValue } from '../../model/selection/read-value.ts';
import type { Selection } from '../../model/selection/selection.ts';
import type { Lists } from '../../model/selection/value.ts';
import type { Store } from '../../store/store.ts';
import { NONE } from '../../tree/entry.ts';
import type { WatchedList } from '../../tree/in-place/watched-list.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Loads } from '../ports.ts';
import type { Selecting } from '../selection/selection-feature.ts';
import type { Step } from './apply.ts';
import { commitValue } from './commit-value.ts';
import { isInData, replayOnValue, type PendingEdit } from './pending-edit.ts';
import { newListsOf } from './rewrite.ts';

/**
 * Puts an edited version into effect. Where the app owns the data, what follows from the edit for the value
 * and for loaded branches holds only once the app has handed that data back.
 */
export function createHandover(store: Store, loading: Loads, selecting: Selecting) {
  let pending: PendingEdit | undefined;
  /** The lists of children that the app was last given. */
  let watchedLists: readonly WatchedList[] = NONE;

  /** The value as the app last saw it. */
  function valueKnownToApp(): Lists {
    const { settings, state } = store.model;
    return settings.value ?? state.value;
  }

  /** Shows a tree and its value as they are after some steps. */
  function show(after: Selection, steps: Step[]): void {
    const { onDataChange } = store.options;
    const isNewData = after.index.input.data !== store.model.index.input.data;
    if (isNewData) loading.editPort?.expect(after.index);
    if (isNewData && onDataChange) handToApp(after, steps, onDataChange);
    else keepInState(after, isNewData);
  }

  function keepInState(after: Selection, isNewData: boolean): void {
    const { settings } = store.model;
    const { data, branches } = after.index.input;
    const before = valueKnownToApp();
    store.keepForNextModel({
      version: versionMemoOf(store.model, after.index, settings.options.data),
      selection: selectionMemoOf(store.model, after),
    });
    store.update({
      branches,
      // A model made before the value has changed too would read the old value against the new tree.
      valueAfterEdit: { data: settings.data, from: before, to: after.lists },
      ...(isNewData && { edited: { base: settings.data, data } }),
    });
    commitValue({ store, selecting }, after, before);
    store.update({ valueAfterEdit: undefined });
  }

  function handToApp(after: Selection, steps: Step[], onDataChange: (data: unknown[]) => void): void {
    const { selection: before, settings } = store.model;
    const { data, branches } = after.index.input;
    const appData = [...data];
    const valueAfterEdit = { data, from: valueKnownToApp(), to: after.lists };

    if (pending?.after.index === before.index && !pending.isOverdue) {
      // Edits in a row are answered together.
      pending = { ...pending, after, steps: [...pending.steps, ...steps] };
    } else {
      pending = { before, after, steps, isOverdue: false };
    }
    watchedLists = newListsOf(after.index);

    store.keepForNextModel({
      version: versionMemoOf(store.model, after.index, appData),
      selection: selectionMemoOf(store.model, after),
    });
    store.applyOptimistically({ data, options: { ...settings.options, data: appData } });
    store.update({ branches, valueAfterEdit });
    onDataChange(appData);
    // Outside React, the app may have answered already.
    if (store.settings.data === data) sync();
  }

  /** Follows up on the data that the app has passed. */
  function sync(): void {
    dropEditsOfOldData();
    noticeListsChangedInPlace();
    const hasAppAnswered = store.model.settings.data === store.settings.data;
    if (!pending || !hasAppAnswered) return;
    if (isInData(pending, store.settings)) confirm(pending);
    else setAside(pending);
  }

  function dropEditsOfOldData(): void {
    const { edited } = store.state;
    if (edited && edited.base !== store.settings.data) store.update({ edited: undefined });
  }

  function noticeListsChangedInPlace(): void {
    if (!watchedLists.some((list) => list.hasChanged)) return;
    watchedLists = NONE;
    store.update({ revision: store.state.revision + 1 });
  }

  /** Undoes an edit's changes to loaded branches, until the app hands back its data after all. */
  function setAside(edit: PendingEdit): void {
    if (edit.isOverdue) return;
    edit.isOverdue = true;
    switchBranches(edit.after.index, edit.before.index);
  }

  /** Now that the app has taken an edit's data, tells it of the value that follows. */
  function confirm(edit: PendingEdit): void {
    pending = undefined;
    watchedLists = NONE;
    if (edit.isOverdue) switchBranches(edit.before.index, edit.after.index);

    const { index, selection } = store.model;
    const before = valueKnownToApp();
    const lists = valueAfter(edit, before);
    const next = lists === selection.lists ? selection : readValue(index, lists, store.settings);
    store.batch(() => {
      commitValue({ store, selecting }, next, before);
      store.update({ valueAfterEdit: undefined });
    });
  }

  function valueAfter(edit: PendingEdit, value: Lists): Lists {
    if (value === store.state.valueAfterEdit?.from) return edit.after.lists;
    if (edit.isOverdue) return replayOnValue(edit, value, store.model);
    // A change made in the same event as the edit has the edit in it already.
    return value;
  }

  /** Gives the loaded branches that differ between two versions their content in the second, unless they have changed since. */
  function switchBranches(from: TreeIndex, to: TreeIndex): void {
    const branches = new Map(store.state.branches);
    const ids = to.changedSince(from).filter((id) => branches.get(id) === from.input.branches.get(id));
    if (ids.length === 0) return;
    for (const id of ids) {
      const branch = to.input.branches.get(id);
      if (branch) branches.set(id, branch);
      else branches.delete(id);
    }
    store.update({ branches });
  }

  return { show, sync };
}
