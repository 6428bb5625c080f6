// Times the server. Usage: node packages/bench/server/run.mjs [sizes] [bounds] [limits] [load] [small large]
// `sizes` runs on PGlite, or in temporary tables of the server that TEST_DATABASE_URL names.
// The other parts start a PostgreSQL of their own, and are skipped if none is installed.
import { cpus } from 'node:os';
import pg from 'pg';
import { compareRules, compareScopes, timeSearches } from './bounds.mjs';
import { tryLimits } from './limits.mjs';
import { runLoad } from './load.mjs';
import { buildServer } from './modules.mjs';
import { createPlaces } from './places.mjs';
import { findPostgres, startPostgres } from './services.mjs';
import { compareSizes } from './sizes.mjs';
import { startApp } from './start-app.mjs';

const given = process.argv.slice(2);
const [small = 100_000, large = 1_000_000] = given.map(Number).filter(Boolean);
const named = given.filter((word) => !Number(word));
const wants = (part) => named.length === 0 || named.includes(part);

const server = await buildServer();
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
if (wants('sizes')) await compareSizes(server, process.env.TEST_DATABASE_URL, [small, large]);

if (named.length === 0 && !findPostgres())
  console.log('\nNo PostgreSQL is installed, so the load run is skipped.');
else if (['bounds', 'limits', 'load'].some(wants)) {
  const postgres = await startPostgres();
  const pool = new pg.Pool({ connectionString: postgres.url }).on('error', () => {});
  const query = (text, values) => pool.query(text, values);
  let app;
  try {
    const places = await createPlaces(query, large);
    app = await startApp(postgres.url);
    if (wants('bounds'))
      for (const compare of [compareRules, compareScopes, timeSearches]) await compare(server, query);
    if (wants('load')) await runLoad(app, places);
    if (wants('limits')) await tryLimits(app, query, large);
  } finally {
    await app?.close();
    await pool.end();
    await postgres.close();
  }
}
