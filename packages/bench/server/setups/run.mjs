// Runs the manual's set-ups, as they are printed, against a PostgreSQL and a Redis that it starts itself.
// Usage: node scripts/install.mjs . packages/bench/server/setups && node packages/bench/server/setups/run.mjs
import { buildServer } from '../modules.mjs';
import { checkDrivers } from './drivers.mjs';
import { checkRedis } from './redis.mjs';

const server = await buildServer();
let failures = 0;

async function check(name, run) {
  try {
    await run();
    console.log(`ok      ${name}`);
  } catch (error) {
    failures++;
    console.error(`FAILED  ${name}\n`, error);
  }
}

await checkDrivers(server, check);
await checkRedis(server, check);
// The samples keep their pools open, as an app does.
process.exit(failures > 0 ? 1 : 0);
