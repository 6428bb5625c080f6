import { Memo } from '../../model/memo.ts';
import { readValue } from '../../model/selection/read-value.ts';
import type { Selection } from '../../model/selection/selection.ts';
import type { Lists } from '../../model/selection/value.ts';
import type { Settings } from '../../model/settings.ts';
import { selectionStage, versionOf, versionStage } from '../../model/stages.ts';
import type { Store } from '../../store/store.ts';
import { NO_BRANCHES } from '../../tree/branch.ts';
import { NONE, sameItems } from '../../tree/entry.ts';
import { TreeIndex } from '../../tree/tree-index.ts';
import type { Loads } from '../ports.ts';
import type { Selecting } from '../selection/selection-feature.ts';
import type { Step } from './apply.ts';
import { EditError } from './edit.ts';
import { advance } from './history.ts';
import { handedListsOf, type HandedLists } from './rewrite.ts';

/** An edited tree that the app has been given, and has not yet handed back. */
interface Offer {
  /** The tree and the value before the edit, and after it. */
  before: Selection;
  after: Selection;
  steps: Step[];
  /** Whether a render has gone by without it. An app that is slow to answer may still take it. */
  isPassedOver?: boolean;
}

/** Whether some data has the nodes that an offer is about where the offer has them. The app may have copied or sorted it. */
function takes({ before, after, steps }: Offer, { data, ...shape }: Settings): boolean {
  if (data === after.index.input.data) return true;
  if (data === before.index.input.data) return false;
  const { getId } = after.index;
  const ids = steps.flatMap(({ edit }) =>
    'nodes' in edit ? edit.nodes.map(getId) : 'ids' in edit ? edit.ids : [],
  );
  const parentsIn = (roots: readonly unknown[]) => {
    const index = new TreeIndex({ data: roots, branches: NO_BRANCHES, shape });
    index.findAll(ids);
    return ids.map((id) => index.find(id)?.parent.id);
  };
  return sameItems(parentsIn(data), parentsIn(after.index.input.data));
}

/**
 * Puts an edited version into effect. Where the app owns the data, what follows from the edit for the value
 * and for loaded branches holds only once the app has taken it.
 */
export function createHandover(store: Store, loading: Loads, selecting: Selecting) {
  let offer: Offer | undefined;
  /** The lists of children that the app was last given, each with a copy to tell whether it has sorted them in place. */
  let handed: HandedLists = [];

  /** Gives the loaded branches that differ between two versions their content in the second. */
  function setBranches({ index: from }: Selection, { index: to }: Selection): void {
    const branches = new Map(store.state.branches);
    const ids = to.changedSince(from).filter((id) => branches.get(id) === from.input.branches.get(id));
    for (const id of ids) {
      if (to.input.branches.has(id)) branches.set(id, to.input.branches.get(id)!);
      else branches.delete(id);
    }
    if (ids.length) store.update({ branches });
  }

  /** Spares the next model from reading the version again. `given` is the array that the app will pass for it. */
  function prepare(version: Selection, given: readonly unknown[] | undefined): void {
    const { index, lists } = version;
    const { settings, state, memos } = store.model;
    const { data, branches } = index.input;
    const stage = versionStage(
      { ...settings, data, options: { ...settings.options, data: given } },
      { ...state, branches, edited: undefined },
      undefined,
      false,
    );
    // It was made with the functions of the version before, which may still await their check.
    const { value, origin } = memos.version!;
    store.prepared.version = new Memo(stage, versionOf(index, value), origin);
    store.prepared.selection = new Memo(selectionStage(index, lists, settings), version);
  }

  function show(version: Selection, steps: Step[]): void {
    const { onDataChange } = store.options;
    const { selection: before, settings, state } = store.model;
    const { data, branches } = version.index.input;
    const isNewData = data !== before.index.input.data;
    if (isNewData) loading.editPort?.expect(version.index);

    if (!isNewData || !onDataChange) {
      prepare(version, settings.options.data);
      // A model made between the two changes would read the old value against the new tree.
      const offered = { data: settings.data, from: settings.value ?? state.value, to: version.lists };
      store.update({ branches, offered, ...(isNewData && { edited: { base: settings.data, data } }) });
      selecting.commit(version, 'edit', { before: offered.from, isForced: true });
      return store.update({ offered: undefined });
    }

    const given = [...data];
    // Edits in a row are answered together.
    const earlier = offer?.after.index === before.index && !offer.isPassedOver ? offer : undefined;
    offer = {
      before: earlier?.before ?? before,
      after: version,
      steps: [...(earlier?.steps ?? NONE), ...steps],
    };
    handed = handedListsOf(version.index);
    prepare(version, given);
    store.applyOptimistically({ data, options: { ...settings.options, data: given } });
    store.update({ branches, offered: { data, from: settings.value ?? state.value, to: version.lists } });
    onDataChange(given);
    if (store.settings.data === data) sync();
  }

  /** The value after an offer's steps, for a value that has changed since the offer was made. */
  function replay({ before, steps }: Offer, lists: Lists): Lists {
    const { model } = store;
    let at = readValue(before.index, lists, model.settings);
    try {
      for (const step of steps) {
        const again = advance(at, [step], { settings: model.settings, scope: model.scope() });
        if ('toLoad' in again) return lists;
        ({ at } = again);
      }
      return at.lists;
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
      return lists;
    }
  }

  function sync(): void {
    const { settings, state } = store;
    if (state.edited && state.edited.base !== settings.data) store.update({ edited: undefined });
    if (handed.some(([list, copy]) => !sameItems(list, copy))) {
      handed = [];
      store.update({ revision: state.revision + 1 });
    }
    // Until the owner has rendered, there is no answer.
    if (!offer || store.model.settings.data !== settings.data) return;

    const taken = offer;
    if (!takes(offer, settings)) {
      if (!offer.isPassedOver) setBranches(offer.after, offer.before);
      offer.isPassedOver = true;
      return;
    }
    offer = undefined;
    handed = [];
    if (taken.isPassedOver) setBranches(taken.before, taken.after);
    const { index, selection } = store.model;
    const own = store.model.settings.value ?? state.value;
    // A change made in the same event as the edit has the edit in it already.
    const lists =
      own === state.offered?.from ? taken.after.lists : taken.isPassedOver ? replay(taken, own) : own;
    const next = lists === selection.lists ? selection : readValue(index, lists, settings);
    store.batch(() => {
      selecting.commit(next, 'edit', { before: own, isForced: true });
      store.update({ offered: undefined });
    });
  }

  return { show, sync };
}
