import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { digits, printTable, showRatio } from '../../runner/tables.mjs';
import { medianTimes } from '../../runner/timing.mjs';
import { casesFor } from './cases.mjs';
import { createTable } from './table.mjs';

const allowedRatio = 2;

async function openDatabase(url) {
  if (!url) return PGlite.create();
  const client = new pg.Client(url);
  await client.connect();
  return { query: (text, values) => client.query(text, values), close: () => client.end() };
}

/** Times each case on a small and a large table: on PGlite, or in temporary tables of the server at `url`. */
export async function compareSizes(server, url, sizes) {
  const db = await openDatabase(url);
  const query = (text, values) => db.query(text, values);
  // Temporary tables have a cache of their own, and it is small. This is the default for ordinary tables.
  await query(`set temp_buffers = '128MB'`);
  const [{ version }] = (await query('select version()')).rows;

  const casesBySize = [];
  for (const size of sizes) casesBySize.push(casesFor(server, query, await createTable(query, size)));

  const rows = [];
  for (const [index, { name, bounded }] of casesBySize[0].entries()) {
    const runs = casesBySize.map((cases) => cases[index].run);
    const [small, large] = await medianTimes(runs, bounded ? 101 : 5);
    const ratio = showRatio(large / small, bounded ? allowedRatio : Infinity);
    rows.push([name, small.toFixed(1), large.toFixed(1), ratio]);
  }
  const head = ['Median, ms', ...sizes.map((size) => `${digits(size)} rows`), 'Ratio'];
  printTable(version.split(' on ')[0], head, rows);
  await db.close();
}
