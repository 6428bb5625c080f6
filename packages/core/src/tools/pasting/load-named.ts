import { checkPaths, pinPaths } from '../../features/loading/pins.ts';
import type { Store } from '../../store/store.ts';
import type { Id } from '../../tree/entry.ts';
import { nameKeyOf, nameKeysOf } from './names.ts';

/** The most names that are sent to `search`, which takes one at a time. */
export const MAX_SEARCHED_NAMES = 200;
const SEARCHES_AT_ONCE = 4;

/** Whether a server may know nodes that are not here. */
export function canLoadNamed({ options, model }: Store): boolean {
  return Boolean(options.search) || (Boolean(options.loadPaths) && model.index.mayGrow(null));
}

/** The names that could be ids of this tree. */
function asIds({ model: { index } }: Store, names: readonly string[]): Id[] {
  const [root] = index.childrenOf(null);
  if (root === undefined || typeof index.getId(root) === 'string') return [...names];
  return names
    .filter((name) => String(Number(name)) === name)
    .map(Number)
    .filter(Number.isFinite);
}

/**
 * Brings in the nodes that some names may mean, through `search` and `loadPaths`. A name that a loaded node has
 * is searched for too, since an unloaded one may share it.
 */
export async function loadNamed(store: Store, names: readonly string[], signal: AbortSignal): Promise<void> {
  const { search, loadPaths } = store.options;
  const paths: (readonly unknown[])[] = [];
  const unanswered = new Set(names);
  const queue = [...names];

  async function searchOn(): Promise<void> {
    for (let name = queue.shift(); search && name !== undefined && !signal.aborted; name = queue.shift()) {
      const answer = await search(name, { signal });
      for (const path of checkPaths(answer && 'paths' in answer ? answer.paths : answer, 'search')) {
        const keys = path.length ? Object.values(nameKeysOf(store.model, path.at(-1))).flat() : [];
        if (!keys.includes(nameKeyOf(name))) continue;
        paths.push(path);
        unanswered.delete(name);
      }
    }
  }
  await Promise.all(Array.from({ length: SEARCHES_AT_ONCE }, searchOn));

  const { missing } = store.model.index.findAll(asIds(store, [...unanswered]));
  if (loadPaths && missing.length && !signal.aborted)
    paths.push(...checkPaths(await loadPaths(missing, { signal }), 'loadPaths'));
  if (!signal.aborted) store.update({ branches: pinPaths(store.model.index, paths).branches });
}
