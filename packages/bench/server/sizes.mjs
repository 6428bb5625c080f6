import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { casesFor } from './cases.mjs';
import { createTable } from './table.mjs';
import { medianTimes, showRatio } from './timing.mjs';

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

  const suites = [];
  for (const size of sizes) suites.push(casesFor(server, query, await createTable(query, size)));

  const columns = sizes.map((size) => `${size.toLocaleString('en')} rows`).join(' | ');
  console.log(
    `\n| ${version.split(' on ')[0]}: median, ms | ${columns} | Ratio |\n| --- | --: | --: | --: |`,
  );
  for (const [index, { name, bounded }] of suites[0].entries()) {
    const [small, large] = await medianTimes(
      suites.map((suite) => suite[index].run),
      bounded ? 101 : 5,
    );
    const ratio = showRatio(large / small, bounded ? allowedRatio : Infinity);
    console.log(`| ${name} | ${small.toFixed(1)} | ${large.toFixed(1)} | ${ratio} |`);
  }
  await db.close();
}
