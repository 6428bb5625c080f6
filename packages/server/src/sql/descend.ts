import { endOf, insideOf } from '../source/ids.ts';
import type { Abortable, TreeRegion } from '../source/types.ts';
import { readIdPaths } from './paths.ts';
import { fence, startFrom } from './planner.ts';
import type { Binder, Table } from './table.ts';

/**
 * Opens a statement with `espalier_down(top, id, …)`: each row of the region, the included id that it belongs
 * to, and the `carried` columns. Only ids that lead up to a root may be included, and from those no way down
 * meets a cycle; `union` ends the walk even if repeated ids make one.
 */
export function descend(table: Table, bind: Binder, region: TreeRegion, carried = '') {
  const { name, id, parent } = table;
  const columns = `t.${id} as id${carried && `, ${carried}`}`;
  return `
    with recursive espalier_down as (
      select t.id as top, t.* from ${startFrom(bind.ids(region.include))} start, lateral (
        select ${columns} from ${name} t where t.${id} = start.id and ${bind.member('t')} ${fence}
      ) t
      union
      select down.top, t.* from espalier_down down, lateral (
        select ${columns} from ${name} t where t.${parent} = down.id and ${bind.member('t')} ${fence}
      ) t
      where t.id not in (select unnest(${bind.ids([...region.include, ...region.exclude])}))
    )`;
}

/** Drops included ids that are not part of the tree, and fails on one that lies in a cycle. */
export async function rooted(table: Table, region: TreeRegion, signal?: AbortSignal): Promise<TreeRegion> {
  const paths = await readIdPaths(table, region.include, signal);
  return { ...region, include: paths.map((path) => endOf(path).id) };
}

export async function countLeaves(table: Table, region: TreeRegion, { signal }: Abortable = {}) {
  const start = await rooted(table, region, signal);
  const rows = await table.run<{ top: string; leaves: number }>(
    (bind) => `
      ${descend(table, bind, start)}
      select down.top::text as top, count(*)::int as leaves from espalier_down down
      where not exists (select 1 from ${table.name} c where c.${table.parent} = down.id and ${bind.member('c')})
      group by down.top`,
    signal,
  );
  const counts = new Map(rows.map(({ top, leaves }) => [top, leaves]));
  return region.include.map((id) => counts.get(String(id)) ?? 0);
}

/** A region of up to this many rows is simply walked. */
const smallRegion = 5000;
/** Up to this many disabled rows, climbing from all of them beats walking a large region. */
const fewDisabled = 1000;

export async function findDisabled(
  table: Table,
  region: TreeRegion,
  { limit, signal }: Abortable & { limit: number },
) {
  const { name, id, disabled, idType } = table;
  if (!disabled) return [];
  const start = await rooted(table, region, signal);
  const down = (bind: Binder) => descend(table, bind, start, `t.${disabled}::boolean as disabled`);
  const select = async <TKey = string>(write: (bind: Binder) => string) =>
    (await table.run<{ id: TKey }>(write, signal)).map((row) => row.id);

  // PostgreSQL runs a recursive query only as far as it is read. A row past the budget comes back as a null id.
  const near = await select<string | null>(
    (bind) => `
      ${down(bind)}
      select case when nth <= ${smallRegion} then id::text end as id
      from (select *, row_number() over () as nth from (select * from espalier_down limit ${smallRegion + 1}) head) head
      where disabled or nth > ${smallRegion}`,
  );
  if (near.every((key) => key !== null)) return near.slice(0, limit).map(idType.read);

  const all = await select(
    (bind) => `
      select t.${id}::text as id from ${name} t
      where t.${disabled}::boolean and ${bind.member('t')} limit ${fewDisabled + 1}`,
  );
  if (all.length <= fewDisabled) {
    const paths = (await readIdPaths(table, all, signal)).filter(insideOf(region));
    return paths.slice(0, limit).map((path) => endOf(path).id);
  }

  const far = await select(
    (bind) =>
      `${down(bind)} select id::text as id from espalier_down where disabled limit ${bind.value(limit)}`,
  );
  return far.map(idType.read);
}
