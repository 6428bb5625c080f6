import { splitWords } from '../../../core/src/interface/model.ts';
import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import { checkMatch } from '../source/match.ts';
import { allowedSort } from '../source/sort.ts';
import type { TreeSource } from '../source/types.ts';
import { readChildren } from './children.ts';
import { countRegion } from './count.ts';
import { descend, rooted } from './descend.ts';
import { findDisabledRows } from './disabled.ts';
import { readFolding } from './folding.ts';
import { isStorable } from './id-type.ts';
import { streamLeaves } from './leaves.ts';
import type { SqlSourceOptions } from './options.ts';
import { readLinks, readPaths } from './paths.ts';
import { matchStart, matchText } from './search-text.ts';
import { matchWords } from './search-words.ts';
import { searchTable } from './search.ts';
import { onceResolved, openTable } from './table.ts';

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
  const openFolding = onceResolved(async () => readFolding(await open()));
  const { sortable } = options;
  const match = checkMatch(options.match);
  const source: TreeSource = {
    sortable,
    async children(id, page) {
      const sort = allowedSort(sortable, page.sort);
      const table = await open();
      if (id !== null && (await readLinks(table, [id], { signal: page.signal })).length === 0)
        return undefined;
      return readChildren(table, id, { ...page, sort });
    },
    paths: async (ids, { signal } = {}) => readPaths(await open(), ids, signal),
    async search(text, settings) {
      const [table, folding] = [await open(), await openFolding()];
      const spellings = isStorable(text) ? await folding.spellingsOf(text.trim(), settings.signal) : [];
      const [needle = ''] = spellings;
      const words = splitWords(needle);
      if (match === 'words' ? words.length === 0 : !needle) return { paths: [], truncated: false };
      if (match === 'words') return searchTable(table, matchWords(table, folding, words), settings);

      if (table.search && needle.length < 3) {
        // A trigram index finds so short a text only at the start of a label, and those matches are the best.
        const best = await searchTable(table, matchStart(folding, spellings), settings);
        if (best.truncated) return best;
      }
      return searchTable(table, matchText(folding, spellings), settings);
    },
    countLeaves: async (region, settings) => countRegion(await open(), region, settings),
    findDisabled: async (region, settings) => findDisabledRows(await open(), region, settings),
    async regionSql(region, { bind, signal }) {
      const table = await open();
      return `${descend(table, table.binder(bind), await rooted(table, region, signal))} select id from espalier_down`;
    },
    async *leaves(region, settings) {
      yield* streamLeaves(await open(), region, settings);
    },
  };
  // The extra fields are whatever the driver reads from their columns: only the app knows their types.
  return source as TreeSource<RemoteNode & TExtra>;
}
