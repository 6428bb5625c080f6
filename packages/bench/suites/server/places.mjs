import { readSample } from '../../../../scripts/server/modules.mjs';

const syllables =
  'ba be bo ca co da de do é fa fi ga go ha is ka ki la le li lo ma me mo na ne no or pa po ra ri ro sa se ta to ur va zi'.split(
    ' ',
  );

/**
 * Makes the manual's table `places`, with its indexes and its search column. Row 0 is the only root. Row 1 is a
 * branch with a tenth of the rows as its children, and the others have ten children to a branch.
 * Names are two made-up words, and one leaf in ten thousand is disabled.
 */
export async function createPlaces(query, size) {
  const nested = size * 0.9;
  const syllable = (at) => `($1::text[])[1 + get_byte(hash, ${at}) % ${syllables.length}]`;
  const word = (from) => [from, from + 1, from + 2].map(syllable).join(' || ');
  await query('create table places (id int not null, parent_id int, name text, disabled boolean)');
  await query(
    `insert into places
     select n, case when n >= ${nested} then 1 when n > 20 then (n - 1) / 10 when n > 0 then 0 end,
       initcap(${word(0)} || ' ' || ${word(3)}), n > ${nested / 10} and n % 10000 = 9999
     from generate_series(0, ${size - 1}) n, decode(md5(n::text), 'hex') hash order by hash`,
    [syllables],
  );
  await query(readSample('server-sources.md', 'Indexes', 'sql'));
  await query(readSample('server-search.md', 'An index for search', 'sql'));
  await query('vacuum analyze places');
  return { lastBranch: nested / 10 - 1 };
}

export const placeColumns = { label: 'name', disabled: 'disabled', search: 'folded' };
export const everywhere = { value: { include: [0], exclude: [] }, valueMode: 'exceptions' };
