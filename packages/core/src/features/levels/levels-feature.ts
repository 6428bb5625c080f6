import { Expansion } from '../../model/expansion.ts';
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

function createLevels({ store, expanding }: { store: Store; expanding: Expanding }) {
  /** A level whose branches have not all arrived, and what has been opened of it. Any other change to that ends it. */
  let pending: { level: number; index: TreeIndex; ids: readonly Id[] } | undefined;

  function downTo(level: number): Expansion {
    const { index, options } = store.model;
    const ids: Id[] = [];
    let allowance = maxBranchLoadsOf(options);
    let isWhole = index.childrenOf(null).length > 0;
    let parents: unknown[] = [null];
    for (let at = 1; at <= level && parents.length; at++) {
      isWhole &&= parents.every((node) => index.isComplete(node));
      parents = parents
        .flatMap((node) => index.childrenOf(node))
        .filter((node) => index.isBranch(node) && (index.suppliedChildrenOf(node).length || allowance-- > 0));
      for (const node of parents) ids.push(index.getId(node));
    }
    pending = isWhole ? undefined : { level, index, ids };
    return new Expansion(false, ids);
  }

  function expandToLevel(level: number): void {
    if (level >= 0) expanding.replace(downTo(level), 'expand');
    else store.report(`\`expandToLevel\` needs a number from 0 up, but got ${showId(level)}.`);
  }

  const { defaultExpandedLevel, expanded } = store.options;
  if (defaultExpandedLevel && !expanded)
    store.state = { ...store.state, expanded: downTo(defaultExpandedLevel) };

  return {
    actions: { expandToLevel } satisfies LevelActions,
    sync() {
      const { index, expansion } = store.model;
      if (!pending || index === pending.index) return;
      if (!expansion.isInverted && sameItems(expansion.ids, pending.ids)) expandToLevel(pending.level);
      else pending = undefined;
    },
  };
}

export const levelsFeature = { name: 'levelsFeature', key: 'levels', create: createLevels } as const;
