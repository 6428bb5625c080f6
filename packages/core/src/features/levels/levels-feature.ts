import { Expansion } from '../../model/expansion.ts';
import type { Model } from '../../model/model.ts';
import type { Part } from '../../store/feature.ts';
import type { Store } from '../../store/store.ts';
import { sameItems, showId, type Id } from '../../tree/entry.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { Expanding } from '../expansion/expansion-feature.ts';
import { maxBranchLoadsOf, type Levels } from '../ports.ts';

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

/** A level that was asked for, and the branches that were opened for it in one version of the tree. */
interface OpenedLevel extends BranchesToLevel {
  level: number;
  index: TreeIndex;
  isDefault: boolean;
}

function createLevels({ store, expanding }: { store: Store; expanding: Expanding }): Part & Levels {
  /** It is followed up as more of its branches arrive, until the expansion changes in any other way. */
  let opened: OpenedLevel | undefined;

  function expansionTo(level: number, isDefault: boolean): Expansion {
    const { model } = store;
    opened = { ...findBranchesToLevel(model, level), level, index: model.index, isDefault };
    return Expansion.only(opened.ids);
  }

  function isUntouched({ ids }: OpenedLevel): boolean {
    const { expansion } = store.model;
    return !expansion.isInverted && sameItems(expansion.ids, ids);
  }

  function expandToLevel(level: number): void {
    if (level >= 0) expanding.replace(expansionTo(level, false), 'expand');
    else store.report(`\`expandToLevel\` needs a number from 0 up, but got ${showId(level)}.`);
  }

  function stop(): void {
    opened = undefined;
  }

  function sync(): void {
    if (!opened || store.model.index === opened.index) return;
    if (opened.isFinal || !isUntouched(opened)) stop();
    else expanding.replace(expansionTo(opened.level, opened.isDefault), 'expand');
  }

  const { defaultExpandedLevel, expanded } = store.options;
  if (defaultExpandedLevel && !expanded) store.update({ expanded: expansionTo(defaultExpandedLevel, true) });

  return {
    actions: { expandToLevel } satisfies LevelActions,
    sync,
    stop,
    isAtDefault: () => opened !== undefined && opened.isDefault && isUntouched(opened),
  };
}

export const levelsFeature = { name: 'levelsFeature', create: createLevels } as const;
