import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { TreeSource } from '../source/types.ts';
import { readChildren } from './children.ts';
import { countLeaves, findDisabled } from './descend.ts';
import { streamLeaves } from './leaves.ts';
import type { SqlSourceOptions } from './options.ts';
import { readIdPaths, readPaths } from './paths.ts';
import { search } from './search.ts';
import { openTable } from './table.ts';

/**
 * Serves a PostgreSQL table in which each row names its parent. It only reads. The table needs a unique
 * index on the id, and an index on the parent, order and id columns, in that order.
 *
 * @example
 * const places = sqlSource({
 *   query: (text, values) => pool.query(text, values),
 *   table: 'places',
 *   columns: { label: 'name' },
 * });
 */
export function sqlSource<TExtra extends object = object>(
  options: SqlSourceOptions<TExtra>,
): TreeSource<RemoteNode & TExtra> {
  const open = openTable(options);
  const source: TreeSource = {
    async children(id, page) {
      const table = await open();
      if (id !== null && (await readIdPaths(table, [id], page.signal)).length === 0) return undefined;
      return readChildren(table, id, page);
    },
    paths: async (ids, { signal } = {}) => readPaths(await open(), ids, signal),
    search: async (text, settings) => search(await open(), text, settings),
    countLeaves: async (region, settings) => countLeaves(await open(), region, settings),
    findDisabled: async (region, settings) => findDisabled(await open(), region, settings),
    async *leaves(region, settings) {
      yield* streamLeaves(await open(), region, settings);
    },
  };
  // The extra fields are whatever the driver reads from their columns: only the app knows their types.
  return source as TreeSource<RemoteNode & TExtra>;
}
