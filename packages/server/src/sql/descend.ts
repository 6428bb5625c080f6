import type { TreeRegion } from '../source/types.ts';
import type { Binder } from './binder.ts';
import { idsOfLinks, readLinks } from './paths.ts';
import { fence, startFrom } from './planner.ts';
import type { Table } from './table.ts';

/**
 * Opens a statement with `espalier_down(top, id, …)`: each row of the region, the included id that it belongs
 * to, and the `carried` columns. Only ids that lead up to a root may be included, and from those no way down
 * meets a cycle; `union` ends the walk even if repeated ids make one.
 * PostgreSQL runs the walk, level by level, only as far as the rest of the statement reads it.
 */
export function descend(table: Table, bind: Binder, region: TreeRegion, carried = '') {
  const { name, id } = table;
  const columns = `t.${id} as id${carried && `, ${carried}`}`;
  return `
    with recursive espalier_down as (
      select t.id as top, t.* from ${startFrom(bind.ids(region.include))} start, lateral (
        select ${columns} from ${name} t where t.${id} = start.id and ${bind.member('t')} ${fence}
      ) t
      union
      select down.top, t.* from espalier_down down, lateral (
        select ${columns} from ${name} t where ${bind.childOf('t', 'down.id')} ${fence}
      ) t
      where t.id not in (select unnest(${bind.ids([...region.include, ...region.exclude])}))
    )`;
}

/** Drops included ids that are not part of the tree, and fails on one that lies in a cycle. */
export async function rooted(table: Table, region: TreeRegion, signal?: AbortSignal): Promise<TreeRegion> {
  return { ...region, include: idsOfLinks(await readLinks(table, region.include, { signal })) };
}
