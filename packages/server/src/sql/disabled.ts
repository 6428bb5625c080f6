import type { Id } from '../../../core/src/interface/tree.ts';
import { insideOf } from '../source/ids.ts';
import type { Abortable, TreeRegion } from '../source/types.ts';
import { descend, rooted } from './descend.ts';
import { idsOfLinks, readLinks } from './paths.ts';
import type { Table } from './table.ts';

/** The most disabled rows to climb from in one statement. */
const maxBatchSize = 1000;

/**
 * There are two ways to the answer: walk down the region, or climb from each disabled row of the table.
 * They take turns with a growing allowance, so the cost follows whichever is the shorter.
 */
export async function findDisabledRows(
  table: Table,
  region: TreeRegion,
  { limit, signal }: Abortable & { limit: number },
) {
  const { name, id, disabled, idType } = table;
  if (!disabled) return [];
  const start = await rooted(table, region, signal);

  /** `undefined` if the region has more rows than `size`, and too few of the first are disabled. */
  async function walk(size: number) {
    // The row past the allowance comes back as a null id.
    const rows = await table.run<{ id: string | null }>(
      (bind) => `
        ${descend(table, bind, start, `t.${disabled}::boolean as disabled`)}
        select case when nth <= ${size} then id::text end as id
        from (select *, row_number() over () as nth from (select * from espalier_down limit ${size + 1}) head) head
        where disabled or nth > ${size} limit ${bind.value(limit)}`,
      signal,
    );
    return rows.some((row) => row.id === null) ? undefined : rows.map((row) => idType.read(row.id!));
  }

  const found: Id[] = [];
  let last: string | undefined;
  /** Climbs from the next disabled rows, and tells whether the answer is complete. */
  async function climbBatch(batchSize: number) {
    const rows = await table.run<{ id: string }>(
      (bind) => `
        select t.${id}::text as id from ${name} t
        where t.${disabled}::boolean and ${bind.member('t')} ${last === undefined ? '' : `and t.${id} > ${bind.id(last)}`}
        order by t.${id} limit ${batchSize}`,
      signal,
    );
    const ids = rows.map((row) => row.id);
    last = ids.at(-1);
    found.push(
      ...idsOfLinks((await readLinks(table, ids, { signal, skipsCycles: true })).filter(insideOf(region))),
    );
    return ids.length < batchSize || found.length >= limit;
  }

  for (let allowance = 256 + start.include.length * 20; ; allowance *= 4) {
    const walked = await walk(allowance);
    if (walked) return walked;
    // A climb costs about twice as much for each row.
    for (let left = allowance / 2; left > 0; left -= maxBatchSize) {
      if (await climbBatch(Math.min(left, maxBatchSize))) return found.slice(0, limit);
    }
  }
}
