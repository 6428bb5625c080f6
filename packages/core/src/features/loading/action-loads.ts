import type { MissingBranches } from '../../model/selection/selection.ts';
import type { Store } from '../../store/store.ts';
import { showId, type Id, type ParentId } from '../../tree/entry.ts';
import { unloadedBelow } from '../../tree/unloaded.ts';
import { maxBranchLoadsOf, type Loads } from '../ports.ts';
import type { Loader } from './loader.ts';
import type { PathLoader } from './paths.ts';

/** Gets an action what it is missing: some branches, the places of some ids, or the app's data. */
export function createActionLoads(store: Store, loader: Loader, paths: PathLoader) {
  /** The ids that a search of the whole tree has failed to find. Every later click would repeat it. */
  const givenUp = new Set<Id>();
  const waitingForData: ((isLoaded: boolean) => void)[] = [];

  function loadBranches(ids: readonly ParentId[]): Promise<boolean> | undefined {
    if (store.model.settings.isLazy) return loader.load(ids, 'action');
    store.report(`This change needs all the children of ${showId(ids[0])}. Pass \`loadChildren\`.`);
    return undefined;
  }

  function createLoader(): ReturnType<Loads['createLoader']> {
    let allowance = maxBranchLoadsOf(store.options);

    function search(toLoad: readonly ParentId[], ids: readonly Id[]): Promise<boolean> | undefined {
      const isAnywhere = toLoad.length === 0;
      if (isAnywhere && ids.every((id) => givenUp.has(id))) return undefined;
      const batch = (isAnywhere ? unloadedBelow(store.model.index, [null]) : toLoad).slice(0, allowance);
      allowance -= batch.length;
      if (batch.length) return loadBranches(batch);
      if (isAnywhere) for (const id of ids) givenUp.add(id);
      return undefined;
    }

    return ({ toLoad, idsToFind }: MissingBranches) => {
      if (!idsToFind) return loadBranches(toLoad);
      if (store.model.index.isPending) return new Promise((resolve) => waitingForData.push(resolve));
      if (idsToFind.length && store.options.loadPaths) return paths.load(idsToFind);
      return search(toLoad, idsToFind);
    };
  }

  function sync(): void {
    if (store.model.index.isPending) return;
    for (const resolve of waitingForData.splice(0)) resolve(true);
  }

  return { createLoader, sync, forgetSearches: () => givenUp.clear() };
}
