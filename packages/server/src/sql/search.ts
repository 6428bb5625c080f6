import type { Id } from '../../../core/src/interface/tree.ts';
import { insideOf } from '../source/ids.ts';
import { isTooLarge } from '../source/path-limits.ts';
import type { Abortable, TreeRegion } from '../source/types.ts';
import type { Binder } from './binder.ts';
import { descend } from './descend.ts';
import { idsOfLinks, readLinks, readPaths } from './paths.ts';
import type { Table } from './table.ts';

/** One search, as SQL. */
export interface Matching {
  /** The select list that `select` needs of the table's row `t`, besides its id. */
  columns: (bind: Binder) => string;
  /**
   * A query for the `id` of each match among `rows`, as text and best first.
   * Only the first `size` are read, and no ancestor above `tops` counts.
   */
  select: (bind: Binder, scope: { rows: string; size: number; tops: readonly Id[] }) => string;
}

/**
 * A region is either walked, or the whole table is searched and each match is tested against it. The first
 * suits a small region, and the second one that holds a fair share of the matches. They take turns.
 */
const turns = [
  { regionRows: 5000, matches: 2000 },
  { regionRows: 100_000, matches: 50_000 },
];

type SearchOptions = Abortable & { limit: number; within?: TreeRegion };

export async function searchTable(table: Table, matching: Matching, options: SearchOptions) {
  for (let { limit } = options; ; limit >>= 2) {
    try {
      return await findBest(table, matching, { ...options, limit });
    } catch (error) {
      // The matches lie so deep that their paths would fill the memory, so the answer is cut off sooner.
      if (!isTooLarge(error) || limit < 4) throw error;
    }
  }
}

async function findBest(table: Table, matching: Matching, { limit, within, signal }: SearchOptions) {
  const included = await readLinks(table, within?.include ?? [], { signal });
  const isUnderIncluded = insideOf({ include: idsOfLinks(included), exclude: [] });
  const tops = idsOfLinks(included.filter(({ parent }) => !isUnderIncluded(parent)));

  async function best(rows: (bind: Binder) => string, size: number) {
    const write = (bind: Binder) =>
      `${matching.select(bind, { rows: rows(bind), size, tops })} limit ${bind.value(size)}`;
    return (await table.run<{ id: string }>(write, signal)).map(({ id }) => id);
  }

  /** Searches the whole table. A match under a missing or left-out ancestor, or in a cycle, is not in the tree. */
  async function scan(size: number) {
    const matches = await best(
      (bind) =>
        `select t.${table.id} as id, ${matching.columns(bind)} from ${table.name} t where ${bind.member('t')}`,
      size,
    );
    const ids: Id[] = [];
    for (let at = 0, step = limit + 1; at < matches.length && ids.length <= limit; at += step, step *= 2) {
      step = Math.min(step, 2000);
      const links = await readLinks(table, matches.slice(at, at + step), { signal, skipsCycles: true });
      ids.push(...idsOfLinks(within ? links.filter(insideOf(within)) : links));
    }
    return { ids, isSettled: ids.length > limit || matches.length < size };
  }

  async function searchRegion(region: TreeRegion) {
    for (const { regionRows, matches } of turns) {
      const beyond = await table.run(
        (bind) =>
          `${descend(table, bind, region)} select 1 as more from espalier_down offset ${regionRows} limit 1`,
        signal,
      );
      if (beyond.length === 0) break;
      const found = await scan(matches);
      if (found.isSettled) return found;
    }
    const walk = (bind: Binder) =>
      `${descend(table, bind, region, matching.columns(bind))} select * from espalier_down`;
    return { ids: await best(walk, limit + 1), isSettled: true };
  }

  let found = await (within
    ? searchRegion({ ...within, include: idsOfLinks(included) })
    : scan(limit * 2 + 1));
  if (!found.isSettled) found = await scan(limit + 5000);
  return {
    paths: await readPaths(table, found.ids.slice(0, limit), signal),
    truncated: found.ids.length > limit || !found.isSettled,
  };
}
