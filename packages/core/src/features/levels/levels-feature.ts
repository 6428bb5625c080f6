import { Expansion } from '../../model/expansion.ts';
import type { Model } from '../../model/model.ts';
import type { Store } from '../../store/store.ts';
import { sameItems, showId, type Id } from '../../tree/entry.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Expanding } from '../expansion/expansion-feature.ts';
import { maxBranchLoadsOf } from '../ports.ts';

/** How deep a tree starts open. */
export interface LevelOptions {
  /** Starts with the branches open down to this level, where the roots are 1. It takes the place of `defaultExpanded`. */
  defaultExpandedLevel?: number | undefined;
}

/** The action that opens a tree by level. */
export interface LevelActions {
  /** Opens the branches down to a level, where the roots are 1, and closes the rest. In a lazy tree it loads up to `maxBranchLoads` of them. */
  expandToLevel(this: void, level: number): void;
}

declare module '../../model/settings.ts' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges into the store's options.
  interface Options extends LevelOptions {}
}

/** The branches down to a level. */
interface BranchesToLevel {
  ids: Id[];
  /** Whether loads or data can add none to them. */
  isFinal: boolean;
}

function findBranchesToLevel({ index, options }: Model, level: number): BranchesToLevel {
  const ids: Id[] = [];
  let isFinal = index.childrenOf(null).length > 0 && !index.isPending;
  let loadsLeft = maxBranchLoadsOf(options);

  function mayOpen(node: unknown): boolean {
    if (!index.isBranch(node)) return false;
    if (index.suppliedChildrenOf(node).length > 0) return true;
    loadsLeft--;
    return loadsLeft >= 0;
  }

  let parents: unknown[] = [null];
  for (let depth = 1; depth <= level && parents.length > 0; depth++) {
    if (!parents.every((node) => index.isComplete(node))) isFinal = false;
    parents = parents.flatMap((node) => index.childrenOf(node)).filter(mayOpen);
    for (const node of parents) ids.push(index.getId(node));
  }
  return { ids, isFinal };
}

function createLevels({ store, expanding }: { store: Store; expanding: Expanding }) {
  /** A level whose branches have not all arrived, and what has been opened of it in one version. Any other change to that ends it. */
  let unfinished: { level: number; index: TreeIndex; ids: readonly Id[] } | undefined;

  /** The expansion for a level, which is followed up as more of its branches arrive. */
  function startLevel(level: number): Expansion {
    const { model } = store;
    const { ids, isFinal } = findBranchesToLevel(model, level);
    unfinished = isFinal ? undefined : { level, index: model.index, ids };
    return Expansion.only(ids);
  }

  function expandToLevel(level: number): void {
    if (level >= 0) expanding.replace(startLevel(level), 'expand');
    else store.report(`\`expandToLevel\` needs a number from 0 up, but got ${showId(level)}.`);
  }

  function sync(): void {
    const { index, expansion } = store.model;
    if (!unfinished || index === unfinished.index) return;
    const isUntouched = !expansion.isInverted && sameItems(expansion.ids, unfinished.ids);
    if (isUntouched) expandToLevel(unfinished.level);
    else unfinished = undefined;
  }

  const { defaultExpandedLevel, expanded } = store.options;
  if (defaultExpandedLevel && !expanded) store.update({ expanded: startLevel(defaultExpandedLevel) });

  return { actions: { expandToLevel } satisfies LevelActions, sync };
}

export const levelsFeature = { name: 'levelsFeature', create: createLevels } as const;
