import { firstFoldSql, foldSql } from './fold.ts';
import { quoteName } from './names.ts';
import { keywordList } from './rows.ts';
import type { Table } from './table.ts';

/** Learns how this database can fold text, and gives the expressions for the table's row `t`. */
export async function readFolding(table: Table) {
  const { name, id, label, search } = table;
  const [found] = await table.run<{ collation: string | null; loose: boolean }>(
    () => `
      select (
        select min(collname::text) from pg_collation
        where lower('Ж') <> 'ж' and collname in ('pg_c_utf8', 'C.utf8', 'und-x-icu')
      ) as collation, exists (
        select 1 from pg_collation where not collisdeterministic
        and oid = to_regcollation(pg_collation_for((select t.${search ?? label}::text from ${name} t limit 0)))
      ) as loose`,
    undefined,
  );
  // Under LC_CTYPE=C, `lower` knows only ASCII, so another collation is borrowed. A stored column was folded
  // without it, and the text to find must be folded in the same way.
  const collation = quoteName((!search && found!.collation) || 'default');
  const shown = foldSql(`coalesce(t.${label}::text collate "C", t.${id}::text collate "C")`, collation);
  // `like` refuses a nondeterministic collation, but naming another one keeps an index from being used.
  const folded = search ? `t.${search}${found!.loose ? ' collate "default"' : ''}` : shown;
  const keywords = table.keywords && foldSql(`array_to_string(${keywordList(table)}, chr(10))`, collation);

  return {
    /** The folded label, or the id where that is shown instead. */
    label: shown,
    /** A select list with `folded`, and with `keywords`, one to a line, if the table has them. */
    columns: `${folded} as folded${keywords ? `, ${keywords} as keywords` : ''}`,
    searched: keywords ? ['folded', 'keywords'] : ['folded'],
    /** All of those columns as one text. */
    own: keywords ? `concat_ws(chr(10), folded, keywords)` : 'folded',

    /**
     * The text to find, folded, and then as an older stored column would hold it if that differs.
     * The database does the folding, so that a label finds itself whatever the locale.
     */
    async spellingsOf(text: string, signal?: AbortSignal) {
      if (/^[ -~]*$/.test(text)) return [text.toLowerCase()];
      const [row] = await table.run<{ folded: string; older: string }>((bind) => {
        const given = `${bind.value(text)}::text`;
        return `select ${foldSql(given, collation)} as folded, ${firstFoldSql(given)} as older`;
      }, signal);
      return search && row!.older !== row!.folded ? [row!.folded, row!.older] : [row!.folded];
    },
  };
}

export type Folding = Awaited<ReturnType<typeof readFolding>>;
