import { EventEmitter } from 'node:events';
import { expect, test } from 'vitest';
import { createStateStore, openState, sealState } from './index.ts';

const state = { version: 1 };
const secret = 'q3Jx9vT0bL7mZr2Kc8WdYh5NsA1uEo6PfG4iXtVn+/k=';
const failed = { name: 'StateError', code: 'store-failed' };

/** Like Keyv, it answers as usual after a failure. */
function quietStore() {
  const map = new Map();
  const store = Object.assign(new EventEmitter(), {
    isReadOnly: false,
    isDown: false,
    get: (key) => (store.isDown ? void store.emit('error', new Error('down')) : map.get(key)),
    set: (key, value) => store.isReadOnly || Boolean(map.set(key, value)),
    delete: (key) => !store.isReadOnly && !store.isDown && map.delete(key),
  });
  return store;
}

test('a write or a delete that did not happen is a failure', async () => {
  const store = quietStore();
  const states = createStateStore(store);
  const token = await states.save(state);
  store.isReadOnly = true;
  await expect(states.save(state)).rejects.toMatchObject(failed);
  await expect(states.delete(token)).rejects.toMatchObject(failed);
});

test('a store that is down is not taken for an empty one', async () => {
  const store = quietStore();
  const states = createStateStore(store);
  const token = await states.save(state);
  store.isDown = true;
  await expect(states.load(token)).rejects.toMatchObject({ ...failed, cause: { message: 'down' } });
  await expect(states.delete(token)).rejects.toMatchObject(failed);
  expect(store.listenerCount('error')).toBe(0);
});

test('a store that never answers fails after the timeout', async () => {
  const never = () => new Promise(() => {});
  const states = createStateStore({ get: never, set: never, delete: never }, { timeout: 1 });
  const token = await createStateStore().save(state);
  for (const call of [() => states.save(state), () => states.load(token), () => states.delete(token)]) {
    await expect(call()).rejects.toMatchObject(failed);
  }
});

test.each([3000, 30_000])('a state nested %i deep is refused', async (depth) => {
  const deep = { ...state, slice: JSON.parse('['.repeat(depth) + ']'.repeat(depth)) };
  const refused = { name: 'StateError', code: 'invalid' };
  await expect(sealState(deep, { secret })).rejects.toMatchObject(refused);
  await expect(createStateStore().save(deep)).rejects.toMatchObject(refused);
});

test('what JSON leaves out of a state is left out of its token', async () => {
  expect(await openState(await sealState({ ...state, run() {} }, { secret }), { secret })).toEqual(state);
});
