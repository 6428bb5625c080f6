import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { remoteTree } from '../../../core/src/index.ts';
import { fold } from '../../../core/src/model/filter/text-match.ts';
import { PUNCTUATION } from '../../../core/src/model/filter/words.ts';
import { createTreeHandler, memorySource, scopeSource, sqlSource } from '../index.ts';
import { firstFoldSql, foldSql } from '../sql/fold.ts';
import { databases, node, tableSource } from './testing/sources.ts';

const world = [
  node('France', [
    node('Île-de-France', [
      node('Val-de-Marne'),
      node('Villeparisis'),
      node('Paris', [node('Louvre')], { keywords: ['75', 'Lutèce'] }),
    ]),
    node('Parisot', [], { keywords: ['81.750'] }),
  ]),
  node('Brazil', [
    node('Parisi'),
    node('Nova Paris do Sul'),
    node('Ħamrun'),
    node('バッグ'),
    node('O’Neill'),
  ]),
];
const endIds = ({ paths }) => paths.map((path) => path.at(-1).id);
const inMemory = (data, options) => memorySource(data, { getKeywords: (item) => item.keywords, ...options });

describe.each(databases)('in memory and on $name', ({ open }) => {
  let database;
  const serveBoth = async (data, match) => [
    inMemory(data, { match }),
    await tableSource(database, data, { match }),
  ];
  beforeAll(async () => (database = await open()));
  afterAll(() => database.close());

  async function search(source, text, maxSearchResults) {
    const handler = createTreeHandler(source, { limits: { maxSearchResults } });
    return remoteTree('http://localhost/', { fetch: (url, init) => handler(new Request(url, init)) }).search(
      text,
    );
  }

  test.each([
    ['text', 'paris', ['Paris', 'Parisi', 'Parisot', 'Nova Paris do Sul', 'Villeparisis']],
    ['text', 'paris france', []],
    ['text', '75', ['Paris', 'Parisot']],
    ['text', 'LUTECE', ['Paris']],
    ['text', 'hamrun', ['Ħamrun']],
    ['text', 'バック', []],
    ['words', 'paris', ['Paris', 'Parisi', 'Parisot', 'Nova Paris do Sul', 'Villeparisis']],
    ['words', 'France, Paris', ['Paris', 'Parisot', 'Villeparisis']],
    ['words', 'Ile de France', ['Île-de-France', 'Val-de-Marne']],
    ['words', 'france 81750', ['Parisot']],
    ['words', 'louvre paris', ['Louvre']],
    ['words', 'louvre lutece', []],
    ['words', 'oneill', ['O’Neill']],
    ['words', 'バッグ', ['バッグ']],
    ['words', '%', []],
    ['words', 'a b c d e f g h i j '.repeat(10), []],
    ['words', 'x'.repeat(200), []],
  ])('as %s, %j finds %j', async (match, text, found) => {
    for (const source of await serveBoth(world, match)) {
      expect(endIds(await search(source, text, 9))).toEqual(found);
      const cut = await search(source, text, 1);
      expect([endIds(cut), cut.truncated]).toEqual([found.slice(0, 1), found.length > 1]);
    }
  });

  test('an exact match that needs its ancestor outranks many that start with all the words', async () => {
    const hotels = Array.from({ length: 9 }, (_, at) => node(`Paris France Hotel ${at}`));
    for (const source of await serveBoth([...hotels, ...world], 'words')) {
      expect(endIds(await search(source, 'paris france', 2))).toEqual(['Paris', 'Paris France Hotel 0']);
    }
  });

  test('sends the keywords, and counts no ancestor outside a scope', async () => {
    for (const whole of await serveBoth(world, 'words')) {
      expect((await whole.paths(['Paris']))[0].map(({ keywords }) => keywords)).toEqual([
        undefined,
        undefined,
        ['75', 'Lutèce'],
      ]);
      const source = scopeSource(whole, { roots: ['Paris', 'Louvre'] });
      expect(endIds(await search(source, 'louvre paris'))).toEqual(['Louvre']);
      for (const text of ['louvre france', 'paris france'])
        expect(endIds(await search(source, text))).toEqual([]);
    }
  });

  test.each(['text', 'words'])(
    'as %s, both give the same matches in the same order',
    { timeout: 120_000 },
    (match) => {
      const anyText = (maxLength) =>
        fc
          .array(fc.constantFrom('a', 'B', 'é', 'ab', ' ', '-', '’'), { minLength: 1, maxLength })
          .map((parts) => parts.join(''));
      const anyNode = fc.record({
        label: anyText(5),
        keywords: fc.array(anyText(3), { maxLength: 1 }),
        rise: fc.nat(2),
      });
      return fc.assert(
        fc.asyncProperty(
          fc.array(anyNode, { minLength: 10, maxLength: 10 }),
          fc.array(anyText(4), { minLength: 4, maxLength: 4 }),
          async (nodes, texts) => {
            // Ids follow the tree's order, so that both sources break ties alike.
            const lists = [[]];
            nodes.forEach(({ rise, ...fields }, id) => {
              lists.length = Math.max(1, lists.length - rise);
              const added = node(id, [], fields);
              lists.at(-1).push(added);
              lists.push(added.children);
            });
            const sources = await serveBoth(lists[0], match);
            for (const [at, text] of texts.entries()) {
              const scope = at % 2 ? { roots: [1, 5], hidden: [3] } : { roots: 'all' };
              const [expected, found] = await Promise.all(
                sources.map((it) => search(scopeSource(it, scope), text, 6)),
              );
              expect(found).toEqual(expected);
            }
          },
        ),
        { seed: 13, numRuns: Number(process.env.RUNS ?? 10) },
      );
    },
  );

  test("the manual's stored column folds as the browser does, and an older one still finds its rows", async () => {
    const { query } = database;
    const manual = readFileSync(new URL('../../../../docs/server-search.md', import.meta.url), 'utf8');
    expect(manual).toContain(`regexp_replace(folded, '[${PUNCTUATION}]', '', 'g')`);
    const names = ['ßæœþøłđðħıəǝς–—‘’ʻʼʾʿ', 'Ħamrun', 'ﾊﾞｯｸﾞ', '서울', 'Évry', 'Le Havre'];
    await query('create temporary table places (id int, parent_id int, name text collate "C")', []);
    await query(
      'insert into places select n, null, name from unnest($1::text[]) with ordinality t(name, n)',
      [names],
    );
    await query(/alter table places add folded[^]*?stored;/.exec(manual)[0], []);
    await query(
      `alter table places add older text generated always as (${firstFoldSql('name collate "default"')}) stored`,
      [],
    );

    const { rows } = await query(`select folded, ${foldSql('name')} as live from places order by id`, []);
    expect(rows).toEqual(names.map((name) => ({ folded: fold(name), live: fold(name) })));
    for (const column of ['folded', 'older']) {
      const source = sqlSource({ query, table: 'places', columns: { label: 'name', search: column } });
      for (const [at, name] of names.entries()) expect(endIds(await search(source, name))).toEqual([at + 1]);
      expect(endIds(await search(source, 'e')).slice(0, 2)).toEqual([5, 6]);
    }
  });
});

test('refuses a way to match that it does not know', () => {
  expect(() => memorySource([], { match: () => true })).toThrow('match is a function');
  expect(() => sqlSource({ query: async () => [], table: 'a', match: 'fuzzy' })).toThrow('"fuzzy"');
});
