import { EventEmitter } from 'node:events';
import { afterEach, describe, expect, test, vi } from 'vitest';
import fixture from './fixtures/stored-v1.json' with { type: 'json' };
import { createStateStore } from './index.ts';

const { state } = fixture;

function asyncStore(map = new Map()) {
  return {
    get: async (key) => map.get(key) ?? null,
    set: vi.fn(async (key, value) => Boolean(map.set(key, value))),
    delete: async (key) => map.delete(key),
  };
}

afterEach(() => vi.useRealTimers());

test('loads the committed fixture', async () => {
  vi.setSystemTime(fixture.madeAt);
  const states = createStateStore(new Map(Object.entries(fixture.entries)));
  expect(await states.load(fixture.token, fixture.binding)).toEqual(state);
});

describe.each([
  ['memory', () => undefined],
  ['an async store', asyncStore],
])('in %s', (_name, makeStore) => {
  test('gives a copy back, until the state is deleted', async () => {
    const states = createStateStore(makeStore());
    const token = await states.save(state);
    expect(token).not.toBe(await states.save(state));
    (await states.load(token)).filter = 'changed';
    expect(await states.load(token)).toEqual(state);

    await states.delete(token);
    await states.delete(token);
    await expect(states.load(token)).rejects.toMatchObject({ code: 'not-found' });
  });

  test('expires, and a later expiry in the token does not help', async () => {
    vi.setSystemTime(1_000_000);
    const states = createStateStore(makeStore(), { maxAge: 60 });
    const token = await states.save(state);
    vi.setSystemTime(1_059_999);
    expect(await states.load(token)).toEqual(state);
    vi.setSystemTime(1_060_000);
    await expect(states.load(token)).rejects.toMatchObject({ code: 'expired' });
    await expect(states.load(`${token}0`)).rejects.toMatchObject({ code: 'not-found' });
  });

  test('refuses another user, a bad token and a large state', async () => {
    const states = createStateStore(makeStore(), { maxBytes: 200 });
    const token = await states.save(state, { user: 1 });
    await expect(states.load(token, { user: 2 })).rejects.toMatchObject({ code: 'mismatch' });
    await expect(states.load(token.slice(1))).rejects.toMatchObject({ code: 'invalid' });
    await expect(states.load(undefined)).rejects.toMatchObject({ code: 'missing' });
    await expect(states.save({ ...state, filter: 'x'.repeat(200) })).rejects.toMatchObject({
      code: 'too-large',
    });
  });
});

describe('the memory bound', () => {
  test.each([{ maxEntries: 2 }, { maxTotalBytes: 300 }])(
    '%o drops what was used longest ago',
    async (bound) => {
      const states = createStateStore(undefined, bound);
      const first = await states.save(state);
      const second = await states.save(state);
      await states.load(first);
      const third = await states.save(state);

      await expect(states.load(second)).rejects.toMatchObject({ code: 'not-found' });
      expect([await states.load(first), await states.load(third)]).toEqual([state, state]);
    },
  );

  test('drops nothing for a state that could never fit', async () => {
    const states = createStateStore(undefined, { maxTotalBytes: 300 });
    const token = await states.save(state);
    await expect(states.save({ ...state, filter: 'x'.repeat(300) })).rejects.toMatchObject({
      code: 'store-failed',
    });
    expect(await states.load(token)).toEqual(state);
  });
});

test('hands the store a time to live, and neither the token nor the user', async () => {
  const store = asyncStore();
  const token = await createStateStore(store, { maxAge: 60 }).save(state, { user: 'user-1234' });
  expect(store.set).toHaveBeenCalledExactlyOnceWith(expect.any(String), expect.any(String), 60_000);
  expect(store.set.mock.calls.join()).not.toContain(token.split('.')[0]);
  expect(store.set.mock.calls.join()).not.toContain('user-1234');
});

test('reports a store that refuses, throws or holds something else', async () => {
  const cause = new Error('connection lost');
  const token = await createStateStore().save(state);
  const withStore = (methods) => createStateStore({ ...asyncStore(), ...methods });
  const failed = { code: 'store-failed' };

  await expect(withStore({ set: async () => false }).save(state)).rejects.toMatchObject(failed);
  await expect(withStore({ get: () => Promise.reject(cause) }).load(token)).rejects.toMatchObject({
    ...failed,
    cause,
  });
  await expect(withStore({ get: () => '{"state":' }).load(token)).rejects.toMatchObject(failed);
});

test('explains options that were passed as the store', () => {
  expect(() => createStateStore({ maxAge: 60 })).toThrow(/the options second/);
});

describe('a store that fails', () => {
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
});
