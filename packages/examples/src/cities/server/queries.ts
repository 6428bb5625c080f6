import { selectionSql, sqlSource, type TreeSource } from '../../../../server/src/tree.ts';
import { siteLimit, type CitySite, type CitySites } from '../contract.ts';
import { placeTable, siteTable, type Query } from './database.ts';

export const placeSource = (query: Query) =>
  sqlSource({
    query,
    table: placeTable,
    columns: { label: 'name', type: 'type', order: 'position', search: 'folded', keywords: 'keywords' },
    match: 'words',
  });

/** The app's own query on its own table, narrowed to the cities that a value covers. */
export async function findSites(query: Query, source: TreeSource, value: unknown): Promise<CitySites> {
  const inArea = await selectionSql({
    source,
    value,
    valueMode: 'exceptions',
    column: 'place_id',
    firstParameter: 2,
  });
  const { rows } = await query(
    `select id, name, place_id as "placeId", (count(*) over ())::integer as total
     from ${siteTable} where ${inArea.text} order by id limit $1`,
    [siteLimit, ...inArea.values],
  );
  const found = rows as (CitySite & { total: number })[];
  return { sites: found.map(({ total, ...site }) => site), total: found[0]?.total ?? 0 };
}
