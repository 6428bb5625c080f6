import type { TreeIndex } from '../tree/tree-index.ts';
import type { Matches } from './filter/matches.ts';
import { Memo, type Stage } from './memo.ts';
import type { Model } from './model.ts';
import type { Selection } from './selection/selection.ts';
import { countsStage, selectionStage, type Memos, type RowCounts } from './stages.ts';
import { versionOf, versionSourceOf, versionStage, type Version } from './version.ts';

/** Results that an action has worked out. A later model takes one over if it would come to the same. */
export interface Precomputed {
  /** An edited tree, and the array that the app will pass as `data` for it. */
  version?: { index: TreeIndex; appData: readonly unknown[] | undefined };
  selection?: Selection;
  /** The matches of a filter, and the stage that has found them. */
  matches?: { stage: Stage<Matches>; value: Matches };
  counts?: RowCounts;
}

function versionMemoOf({ index, appData }: NonNullable<Precomputed['version']>, model: Model): Memo<Version> {
  const { data: roots, branches } = index.input;
  const source = { ...versionSourceOf(model.settings, model.state), roots, branches, appData };
  // The edit used the functions of the version before it, so it is outdated if that one turns out to be.
  const before = model.memos.version!;
  return new Memo(versionStage(source), versionOf(index, source.revision, before.value), before.origin);
}

/** Gives each result the inputs under which a model will look for it. `model` is the one that the action works on. */
export function toMemos({ version, selection, matches, counts }: Precomputed, model: Model): Memos {
  const memos: Memos = {};
  if (version) memos.version = versionMemoOf(version, model);
  if (selection) {
    memos.selection = new Memo(selectionStage(selection.index, selection.lists, model.settings), selection);
  }
  if (matches) memos.matches = new Memo(matches.stage, matches.value);
  if (counts) memos.counts = new Memo(countsStage(counts.source), counts);
  return memos;
}
