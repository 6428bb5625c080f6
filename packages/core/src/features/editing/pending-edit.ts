import type { Model } from '../../model/model.ts';
import { readValue } from '../../model/selection/read-value.ts';
import type { Selection } from '../../model/selection/selection.ts';
import type { Lists } from '../../model/selection/value.ts';
import type { Settings } from '../../model/settings.ts';
import { NO_BRANCHES } from '../../tree/branch.ts';
import { NONE, sameItems, type Id } from '../../tree/entry.ts';
import { TreeIndex } from '../../tree/tree-index.ts';
import { contextOf, type Step } from './apply.ts';
import { EditError } from './edit.ts';
import { advance } from './history.ts';

/** An edit whose data the app has been given, and has not yet handed back. */
export interface PendingEdit {
  /** The tree and the value before the edit, and after it. */
  before: Selection;
  after: Selection;
  steps: Step[];
  /** Whether a render has gone by without its data. An app that is slow to answer may still hand that back. */
  isOverdue: boolean;
}

function idsOfEditedNodes({ after, steps }: PendingEdit): Id[] {
  return steps.flatMap(({ edit }): readonly Id[] => {
    if ('nodes' in edit) return edit.nodes.map(after.index.getId);
    return 'ids' in edit ? edit.ids : NONE;
  });
}

/** Whether the app's data has the edited nodes where the edit has put them. The app may have copied or sorted it. */
export function isInData(pending: PendingEdit, settings: Settings): boolean {
  const editedRoots = pending.after.index.input.data;
  if (settings.data === editedRoots) return true;
  if (settings.data === pending.before.index.input.data) return false;

  const ids = idsOfEditedNodes(pending);
  function parentIdsIn(data: readonly unknown[]) {
    const index = new TreeIndex({ data, branches: NO_BRANCHES, shape: settings });
    // One walk for them all, so that `find` needs none.
    index.findAll(ids);
    return ids.map((id) => index.find(id)?.parent.id);
  }
  return sameItems(parentIdsIn(settings.data), parentIdsIn(editedRoots));
}

/** What an edit's steps make of a value that has changed since. If they no longer apply, it stays as it is. */
export function replayOnValue({ before, steps }: PendingEdit, lists: Lists, model: Model): Lists {
  const context = contextOf(model);
  let selection = readValue(before.index, lists, model.settings);
  try {
    for (const step of steps) {
      const outcome = advance(selection, [step], context);
      if ('toLoad' in outcome) return lists;
      selection = outcome.at;
    }
    return selection.lists;
  } catch (error) {
    if (!(error instanceof EditError)) throw error;
    return lists;
  }
}
