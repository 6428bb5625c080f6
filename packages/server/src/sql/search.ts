import { fold } from '../../../core/src/interface/model.ts';
import { endOf } from '../source/ids.ts';
import type { Abortable, TreeRegion } from '../source/types.ts';
import { descend, rooted } from './descend.ts';
import { foldSql } from './fold.ts';
import { isStorable } from './id-type.ts';
import { readIdPaths, readPaths } from './paths.ts';
import type { Binder, Table } from './table.ts';

const mostCandidates = 5000;

export async function search(
  table: Table,
  text: string,
  { limit, within, signal }: Abortable & { limit: number; within?: TreeRegion },
) {
  // Normalized before it is escaped, or a full-width percent sign would turn into a wildcard.
  const needle = text.trim().normalize('NFKD');
  if (!fold(needle) || !isStorable(needle)) return { paths: [], truncated: false };

  const folded = table.search ? `t.${table.search}` : foldSql(`t.${table.label}::text`);
  const region = within && (await rooted(table, within, signal));

  function write(bind: Binder, size: number) {
    // The database folds both sides, so a label always finds itself, whatever the locale.
    const pattern = foldSql(`${bind.value(needle.replace(/[\\%_]/g, '\\$&'))}::text`);
    const candidates = region
      ? `${descend(table, bind, region, `${folded} as folded`)} select id, folded from espalier_down`
      : `select t.${table.id} as id, ${folded} as folded from ${table.name} t where ${bind.member('t')}`;
    return `
      select found.id::text as id from (${candidates}) found
      where folded like '%' || ${pattern} || '%'
      order by folded not like ${pattern} || '%', length(folded), found.id
      limit ${bind.value(size)}`;
  }

  // A row under a missing or left-out ancestor matches but is not in the tree, so ask for more until enough are.
  for (let size = limit + 1; ; size *= 10) {
    const rows = await table.run<{ id: string }>((bind) => write(bind, size), signal);
    const connected = await readIdPaths(
      table,
      rows.map(({ id }) => id),
      signal,
    );
    const more = rows.length === size;
    if (more && connected.length <= limit && size < mostCandidates) continue;
    const best = connected.slice(0, limit).map((path) => endOf(path).id);
    return { paths: await readPaths(table, best, signal), truncated: more || connected.length > limit };
  }
}
