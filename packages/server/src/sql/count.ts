import { keysOf, type Linked } from '../source/ids.ts';
import type { Abortable, TreeRegion } from '../source/types.ts';
import { descend, rooted } from './descend.ts';
import { idsOfLinks, readLinks } from './paths.ts';
import type { Table } from './table.ts';

interface Count {
  top: string;
  leaves: number;
}

export async function countRegion(
  table: Table,
  region: TreeRegion,
  { limit = Infinity, signal }: Abortable & { limit?: number } = {},
) {
  const rows = await (limit < 2 ** 31
    ? countUpTo(table, region, limit, signal)
    : countAll(table, region, signal));
  const counts = new Map(rows.map(({ top, leaves }) => [top, leaves]));
  return region.include.map((id) => counts.get(String(id)) ?? 0);
}

async function countAll(table: Table, region: TreeRegion, signal?: AbortSignal) {
  const start = await rooted(table, region, signal);
  return table.run<Count>(
    (bind) => `
      ${descend(table, bind, start)}
      select down.top::text as top, count(*)::int as leaves from espalier_down down
      where not exists (select 1 from ${table.name} c where ${bind.childOf('c', 'down.id')})
      group by down.top`,
    signal,
  );
}

/**
 * Reads only the top of the region. A row there whose children were not reached is a leaf or holds one, so
 * such rows give a lower bound long before the walk comes to the real leaves. If the walk ends, it is exact.
 */
async function countUpTo(table: Table, region: TreeRegion, limit: number, signal?: AbortSignal) {
  const listed = await readLinks(table, [...region.include, ...region.exclude], {
    signal,
    skipsCycles: true,
  });
  const included = keysOf(region.include);
  const start = { ...region, include: idsOfLinks(listed).filter((id) => included.has(String(id))) };
  // The leaves of a row above a listed id may all belong to that id.
  const above = new Set<Linked>();
  for (const { parent } of listed) for (let at = parent; at && !above.has(at); at = at.parent) above.add(at);

  for (let size = Math.ceil(limit) * 2 + start.include.length + 16; ; size *= 4) {
    const counts = await table.run<Count & { size: number }>(
      (bind) => `
        ${descend(table, bind, start, `${bind.parentOf('t')} as parent`)},
        espalier_head as (select * from espalier_down limit ${size})
        select top::text as top, count(*)::int as size, (count(*) filter (
          where id not in (select parent from espalier_head where parent is not null)
            and id not in (select unnest(${bind.ids(idsOfLinks([...above]))}))
        ))::int as leaves
        from espalier_head group by top`,
      signal,
    );
    const total = (field: 'size' | 'leaves') => counts.reduce((sum, count) => sum + count[field], 0);
    if (total('size') < size || total('leaves') >= limit) return counts;
  }
}
