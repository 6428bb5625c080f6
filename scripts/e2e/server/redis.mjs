import assert from 'node:assert/strict';
import KeyvRedis from '@keyv/redis';
import Keyv from 'keyv';
import { startRedis } from '../../server/services.mjs';

const state = { version: 1, filter: 'pear' };

export async function checkRedis({ createStateStore }, check) {
  const redis = await startRedis();
  const adapter = new KeyvRedis(redis.url);
  const states = createStateStore(new Keyv(adapter));
  let token;

  async function fails(call) {
    const start = performance.now();
    await assert.rejects(call(), { code: 'store-failed' });
    assert.ok(performance.now() - start < 5000);
  }

  await check('Keyv on a healthy Redis', async () => {
    token = await states.save(state);
    const other = await states.save(state);
    await states.delete(other);
    await assert.rejects(states.load(other), { code: 'not-found' });
    assert.deepEqual(await states.load(token), state);
  });

  await check('Keyv on a Redis that refuses writes', async () => {
    await adapter.client.configSet('min-replicas-to-write', '1');
    await fails(() => states.save(state));
    await fails(() => states.delete(token));
    assert.deepEqual(await states.load(token), state);
  });

  await redis.close();
  await check('Keyv on a Redis that is down', async () => {
    const neverConnected = createStateStore(new Keyv(new KeyvRedis(redis.url)));
    const calls = (store) => [() => store.save(state), () => store.load(token), () => store.delete(token)];
    await Promise.all([...calls(states), ...calls(neverConnected)].map(fails));
  });
}
