import { PUNCTUATION, rankPatterns } from '../../../core/src/interface/model.ts';
import type { Binder } from './binder.ts';
import type { Folding } from './folding.ts';
import { fence } from './planner.ts';
import type { Matching } from './search.ts';
import type { Table } from './table.ts';

/** Written into the statement, not bound, so that it is the very expression of the manual's index. */
const withoutPunctuation = (text: string) => `regexp_replace(${text}, '[${PUNCTUATION}]', '', 'g')`;

/** The condition that a row's own text holds any of the words. They hold nothing that `like` would need escaped. */
function holdsAny(bind: Binder, { searched }: Folding, words: string[]) {
  const anyOf = (parts: string[]) =>
    `any(array[${parts.map((part) => `${bind.value(`%${part}%`)}::text`).join(', ')}])`;
  const whole = anyOf(words);
  // Removing punctuation is costly, so it is left to the rows that have a word's letters in order, but apart.
  const apart = anyOf(words.map((word) => [...word].join('%')));
  return searched
    .map(
      (text) =>
        `${text} like ${whole} or ${text} like ${apart} and ${withoutPunctuation(text)} like ${whole}`,
    )
    .join(' or ');
}

/** One word needs no ancestors: a row matches just if it holds it. */
function matchOneWord(folding: Folding, words: string[]): Matching {
  const { exact, starts } = rankPatterns(words);
  return {
    columns: () => folding.columns,
    select: (bind, { rows }) => `
      select found.id::text as id from (${rows}) found where ${holdsAny(bind, folding, words)}
      order by case
        when ${folding.own} !~ ${bind.value(starts[0])}::text then 2
        when ${folding.own} ~ ${bind.value(exact)}::text then 0 else 1 end,
        length(folded), found.id`,
  };
}

/**
 * The SQL twin of the browser's word matcher, with a set of words as the bits of `held`. It finds the rows that
 * hold any word. From the parents of those that lack some, it climbs for the words in their ancestors' labels.
 */
export function matchWords(table: Table, folding: Folding, words: string[]): Matching {
  if (words.length === 1) return matchOneWord(folding, words);
  const { name, id, idType } = table;
  const all = 2 ** words.length - 1;
  // The halves of a union must agree on the type and collation of ids.
  const asId = (column: string) =>
    `${column}::${idType.cast}${idType.cast === 'text' ? ' collate "default"' : ''}`;

  const select: Matching['select'] = (bind, { rows, size, tops }) => {
    const patterns = words.map((word) => `${bind.value(`%${word}%`)}::text`);
    const heldIn = (bare: string) =>
      patterns.map((it, at) => `(${bare} like ${it})::int * ${2 ** at}`).join(' + ');
    const topIds = bind.ids(tops);
    const visibleParent = (own: string, parent: string) =>
      asId(`(case when ${own} not in (select unnest(${topIds})) then ${parent} end)`);

    // Only a word that some branch holds can come from an ancestor, which spares most searches most of the climb.
    const inBranches = words.map(
      (_, at) => `coalesce((
        select ${2 ** at} from espalier_hits hit where held & ${2 ** at} > 0
        and (select true from ${name} c where ${bind.childOf('c', 'hit.id')} limit 1) limit 1), 0)`,
    );
    const { exact, starts } = rankPatterns(words);
    const startsWords = starts.map(
      (start, at) => `(held & ${2 ** at} = 0 or own ~ ${bind.value(start)}::text)`,
    );
    const isExact = `own ~ ${bind.value(exact)}::text`;
    // Enough rows that start with all the words outrank every other but an exact one, which spares the rest.
    const hasRoom = `not exists (
      select from espalier_hits where held = ${all} and ${startsWords.join(' and ')} offset ${bind.value(size)})`;

    // `offset 0` has the text folded once, and not again for each word. The window joins each hit to the climb
    // from its parent by sorting, where a join could be planned as a loop within a loop.
    return `
      with recursive espalier_hits as materialized (
        select id, parent, own, size, ${heldIn('bare')} as held from (
          select id, ${visibleParent('id', 'parent')} as parent, length(folded) as size,
            ${folding.own} as own, ${withoutPunctuation(folding.own)} as bare
          from (${rows}) found where ${holdsAny(bind, folding, words)} offset 0
        ) hit
      ), espalier_possible as materialized (
        select * from espalier_hits
        where held = ${all} or held | (${inBranches.join(' + ')}) = ${all} and (${hasRoom} or ${isExact}) ${fence}
      ), espalier_above(start, next, held) as (
        select parent, parent, 0 from (select parent from espalier_possible where held < ${all} ${fence}) partial
        union
        select above.start, t.parent, above.held | (${heldIn('t.bare')}) from espalier_above above, lateral (
          select ${visibleParent(`t.${id}`, bind.parentOf('t'))} as parent, ${withoutPunctuation(folding.label)} as bare
          from ${name} t where t.${id} = above.next and ${bind.member('t')} ${fence}
        ) t
      )
      select hit.id::text as id from (
        select *, bit_or(inherited) over (partition by parent) as above from (
          select id, parent, own, size, held, 0 as inherited from espalier_possible
          union all
          select null, start, null, null, null, held from espalier_above
        ) joined
      ) hit
      where held | above = ${all}
      order by case when ${isExact} then 0 when ${startsWords.join(' and ')} then 1 else 2 end,
        held < ${all}, size, hit.id`;
  };

  return { columns: (bind) => `${bind.parentOf('t')} as parent, ${folding.columns}`, select };
}
