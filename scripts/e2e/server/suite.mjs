// Runs the manual's set-ups, as they are printed, against a PostgreSQL and a Redis that it starts itself.
import { buildServer } from '../../server/modules.mjs';
import { checkNames, createChecklist } from '../checklist.mjs';
import { checkDrivers } from './drivers.mjs';
import { checkRedis } from './redis.mjs';

const parts = { postgres: checkDrivers, redis: checkRedis };

export async function run(names) {
  checkNames(names, Object.keys(parts));
  const server = await buildServer();
  const { check, finish } = createChecklist();
  for (const name of names.length > 0 ? names : Object.keys(parts)) await parts[name](server, check);
  return finish();
}
