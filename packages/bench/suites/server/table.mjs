/**
 * Makes a table of `size` rows. Row 0 is a root that holds a tenth of them as direct children. The rest
 * form a tree under ten more roots, with ten children to a branch, so ten times the rows is one level more.
 * One row in a hundred is a disabled leaf.
 */
export async function createTable(query, size) {
  const table = `bench_${size}`;
  const nested = size * 0.9;
  const firstLeaf = nested / 10;
  await query(`
    create temporary table ${table} as
    select id, parent_id, label, replace(lower(label), 'é', 'e') as folded, disabled from (
      select n as id,
        case when n >= ${nested} then 0 when n > 10 then (n - 1) / 10 end as parent_id,
        (case when n % 5 = 0 then 'É' else 'E' end) || md5(n::text) as label,
        n >= ${firstLeaf} and n % 100 = 99 as disabled
      from generate_series(0, ${size - 1}) n
    ) generated
    order by md5(id::text || 'scatter')`);
  await query(`alter table ${table} add primary key (id)`);
  await query(`create index on ${table} (parent_id, label, id)`);
  await query(`create index on ${table} (id) where disabled`);
  await query(`vacuum analyze ${table}`);
  return { table, size, nested, firstLeaf };
}
