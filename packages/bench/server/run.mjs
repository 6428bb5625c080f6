// Times the server on a small and a large table. Usage: node packages/bench/server/run.mjs [small] [large]
// It runs on PGlite, or in temporary tables of the server that TEST_DATABASE_URL names.
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { runnerImport } from 'vite';
import { casesFor } from './cases.mjs';
import { createTable } from './table.mjs';

const sizes = [Number(process.argv[2] ?? 100_000), Number(process.argv[3] ?? 1_000_000)];
const allowedRatio = 2;

const entry = fileURLToPath(new URL('../../server/src/tree.ts', import.meta.url));
const { module: server } = await runnerImport(entry, { logLevel: 'error' });

async function openDatabase(url) {
  if (!url) return PGlite.create();
  const client = new pg.Client(url);
  await client.connect();
  return { query: (text, values) => client.query(text, values), close: () => client.end() };
}

const db = await openDatabase(process.env.TEST_DATABASE_URL);
const query = (text, values) => db.query(text, values);
// Temporary tables have a cache of their own, and it is small. This is the default for ordinary tables.
await query(`set temp_buffers = '128MB'`);
const [{ version }] = (await query('select version()')).rows;
console.log(`${version.split(' on ')[0]}, Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);

const suites = [];
for (const size of sizes) suites.push(casesFor(server, query, await createTable(query, size)));

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];
console.log(
  `| Median, ms | ${sizes.map((size) => `${size.toLocaleString('en')} rows`).join(' | ')} | Ratio |`,
);
console.log('| --- | --: | --: | --: |');

for (const [index, { name, bounded }] of suites[0].entries()) {
  const [warmUps, rounds] = bounded ? [10, 101] : [1, 5];
  const times = sizes.map(() => []);
  for (let round = -warmUps; round < rounds; round++) {
    // The sizes take turns, so that a busy moment costs both the same.
    for (const [side, suite] of suites.entries()) {
      const start = performance.now();
      await suite[index].run();
      if (round >= 0) times[side].push(performance.now() - start);
    }
  }
  const [small, large] = times.map(median);
  const missed = bounded && large / small > allowedRatio;
  if (missed) process.exitCode = 1;
  const ratio = `${(large / small).toFixed(2)}${missed ? ` (over ${allowedRatio})` : ''}`;
  console.log(`| ${name} | ${small.toFixed(1)} | ${large.toFixed(1)} | ${ratio} |`);
}
await db.close();
