import assert from 'node:assert/strict';
import { printTable } from '../../runner/tables.mjs';

const range = (from, count, step = 1) => Array.from({ length: count }, (_, at) => from + at * step);

/** Sends a request at each limit, and one past it. The app has 256 MB, and must answer them all. */
export async function tryLimits({ post }, query, size) {
  // Thirty chains, each 10,000 deep.
  await query(`
    create table chains as
    select n as id, case when n % 10000 > 0 then n - 1 end as parent_id, 'link ' || n as label
    from generate_series(0, 299999) n`);
  await query('alter table chains add primary key (id); create index on chains (parent_id, label, id)');
  await query('analyze chains');

  const paths = (ids) => ({ op: 'paths', ids });
  const leaves = (count) => range(size / 2, count, 10);
  const cases = [
    ['A page of 1,000', '/places', { op: 'children', id: 1, limit: 1000 }, 'ok'],
    ['A page of 1,001', '/places', { op: 'children', id: 1, limit: 1001 }, 'pageTooLarge'],
    ['The paths of 1,000 ids', '/places', paths(leaves(1000)), 'ok'],
    ['The paths of 1,001 ids', '/places', paths(leaves(1001)), 'tooManyIds'],
    ['A search of 200 characters', '/places', { op: 'search', text: 'é%'.repeat(100) }, 'ok'],
    ['A search of 201 characters', '/places', { op: 'search', text: 'a'.repeat(201) }, 'searchTooLong'],
    ['A body of 20 MB', '/places', paths(['a'.repeat(20_000_000)]), 'bodyTooLarge'],
    ['A value of 10,000 ids', '/places/submit', { value: leaves(10_000), rules: { max: 10_000 } }, 'ok'],
    ['A value of 10,001 ids', '/places/submit', { value: leaves(10_001) }, 'tooManyIds'],
    ['A value that would list a wide branch', '/places/submit', { value: [1] }, 'tooManyIds'],
    ['Five paths 10,000 deep', '/chains', paths(range(9999, 5, 10_000)), 'ok'],
    ['1,000 paths on a chain 10,000 deep', '/chains', paths(range(9000, 1000)), 'answerTooLarge'],
    ['Paths on 30 such chains', '/chains', paths(range(9999, 30, 10_000)), 'answerTooLarge'],
    ['A search that matches deep in them', '/chains', { op: 'search', text: '9999' }, 'ok'],
    ['A value of a whole chain', '/chains/submit', { value: range(0, 10_000) }, 'tooManyIds'],
  ];

  const rows = [];
  for (const [name, path, body, expected] of cases) {
    const start = performance.now();
    const { error, issues } = await post(path, body);
    const outcome = error?.code ?? issues?.[0]?.code ?? 'ok';
    rows.push([name, outcome, (performance.now() - start).toFixed(0)]);
    assert.equal(outcome, expected, `${name}: the answer is "${outcome}", not "${expected}".`);
  }
  printTable('At the limits, with 256 MB', ['Request', 'Answer', 'ms'], rows);
}
