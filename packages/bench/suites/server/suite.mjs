// `sizes` runs on PGlite, or in temporary tables of the server that TEST_DATABASE_URL names.
// The other parts start a PostgreSQL of their own.
import pg from 'pg';
import { buildServer } from '../../../../scripts/server/modules.mjs';
import { findPostgres, startPostgres } from '../../../../scripts/server/services.mjs';
import { UsageError } from '../../runner/arguments.mjs';
import { compareRules, compareScopes, timeSearches } from './bounds.mjs';
import { tryLimits } from './limits.mjs';
import { runLoad } from './load.mjs';
import { createPlaces } from './places.mjs';
import { compareSizes } from './sizes.mjs';
import { startApp } from './start-app.mjs';

const POSTGRES_PARTS = ['bounds', 'load', 'limits'];

async function runOnPostgres(server, parts, size) {
  const postgres = await startPostgres();
  const pool = new pg.Pool({ connectionString: postgres.url }).on('error', () => {});
  const query = (text, values) => pool.query(text, values);
  let app;
  try {
    const places = await createPlaces(query, size);
    app = await startApp(postgres.url);
    if (parts.includes('bounds')) {
      await compareRules(server, query);
      await compareScopes(server, query);
      await timeSearches(server, query);
    }
    if (parts.includes('load')) await runLoad(app, places);
    if (parts.includes('limits')) await tryLimits(app, query, size);
  } finally {
    await app?.close();
    await pool.end();
    await postgres.close();
  }
}

export async function run({ parts: named, sizes }) {
  if (sizes.length !== 2) throw new UsageError('--sizes takes two counts: a small table, then a large one.');
  const parts = named.length > 0 ? named : ['sizes', ...POSTGRES_PARTS];
  const server = await buildServer();
  if (parts.includes('sizes')) await compareSizes(server, process.env.TEST_DATABASE_URL, sizes);

  if (named.length === 0 && !findPostgres()) {
    console.log(`\nNo PostgreSQL is installed, so these parts are skipped: ${POSTGRES_PARTS.join(', ')}.`);
  } else if (parts.some((part) => POSTGRES_PARTS.includes(part))) {
    await runOnPostgres(server, parts, sizes.at(-1));
  }
}
