// Results that an action has worked out, each with the inputs under which a later model will look for it.
import type { TreeIndex } from '../tree/tree-index.ts';
import { Memo } from './memo.ts';
import type { Model } from './model.ts';
import type { Selection } from './selection/selection.ts';
import { selectionStage } from './stages.ts';
import { versionOf, versionSourceOf, versionStage, type Version } from './version.ts';

/** An edited tree as the version that follows a model's. `appData` is the array that the app will pass for it. */
export function versionMemoOf(
  model: Model,
  index: TreeIndex,
  appData: readonly unknown[] | undefined,
): Memo<Version> {
  const { data: roots, branches } = index.input;
  const source = { ...versionSourceOf(model.settings, model.state), roots, branches, appData };
  // The edit used the functions of the version before it, so it is outdated if that one turns out to be.
  const before = model.memos.version!;
  return new Memo(versionStage(source), versionOf(index, source.revision, before.value), before.origin);
}

export function selectionMemoOf({ settings }: Model, selection: Selection): Memo<Selection> {
  return new Memo(selectionStage(selection.index, selection.lists, settings), selection);
}
