import { createDecipheriv, createHash, hkdfSync, randomBytes } from 'node:crypto';
import { afterEach, describe, expect, test, vi } from 'vitest';
import fixture from './fixtures/sealed-v1.json' with { type: 'json' };
import { createStateStore, openState, sealState, StateError } from './index.ts';

const { state } = fixture;
const secret = randomBytes(32).toString('base64');
const newSecret = randomBytes(32);

afterEach(() => vi.useRealTimers());

test('opens the committed fixture', async () => {
  vi.setSystemTime(fixture.madeAt);
  expect(await openState(fixture.token, { secret: fixture.secret, ...fixture.binding })).toEqual(state);
});

test('writes the documented format, which opens without jose', async () => {
  vi.setSystemTime(1_000_000);
  const token = await sealState(state, { secret, user: 42 });
  const parts = token.split('.');
  const [header, wrappedKey, nonce, text, tag] = parts.map((part) => Buffer.from(part, 'base64url'));
  const key = Buffer.from(hkdfSync('sha256', secret, '', 'espalier sealed state v1', 32));
  const cipher = createDecipheriv('aes-256-gcm', key, nonce).setAAD(Buffer.from(parts[0])).setAuthTag(tag);

  expect(JSON.parse(header)).toEqual({ alg: 'dir', enc: 'A256GCM', typ: 'espalier-state+jwt' });
  expect(wrappedKey).toHaveLength(0);
  expect(JSON.parse(Buffer.concat([cipher.update(text), cipher.final()]))).toEqual({
    state,
    exp: 1000 + 86_400,
    bnd: createHash('sha256').update('["42",null]').digest('base64url'),
  });
});

test('gives a new URL-safe token each time, and keeps types and any text', async () => {
  const saved = { version: 7, expanded: [0, '0', ''], filter: '梨 🍐 \ud800 </script>' };
  const token = await sealState(saved, { secret });
  expect(token).toBe(encodeURIComponent(token));
  expect(token).not.toBe(await sealState(saved, { secret }));
  expect(await openState(token, { secret })).toEqual(saved);
});

describe('a changed token', () => {
  test('is refused whichever character changed', async () => {
    const token = await sealState(state, { secret });
    for (let at = 0; at < token.length; at++) {
      const changed = token.slice(0, at) + (token[at] === 'A' ? 'B' : 'A') + token.slice(at + 1);
      await expect(openState(changed, { secret })).rejects.toMatchObject({ code: 'invalid' });
    }
  });

  test('is refused when only spare bits changed', async () => {
    const token = await sealState(state, { secret });
    const changed = token.slice(0, -1) + String.fromCharCode(token.charCodeAt(token.length - 1) + 1);
    await expect(openState(changed, { secret })).rejects.toMatchObject({ code: 'invalid' });
  });

  test.each([
    [null, 'missing'],
    ['', 'missing'],
    ['....', 'invalid'],
    ['not a token', 'invalid'],
    [['a', 'b'], 'invalid'],
  ])('%j is %s', async (token, code) => {
    const error = await openState(token, { secret }).catch((error) => error);
    expect(error).toBeInstanceOf(StateError);
    expect(error.code).toBe(code);
  });
});

test('expires after maxAge, and says when', async () => {
  vi.setSystemTime('2030-01-01T00:00:00Z');
  const token = await sealState(state, { secret, maxAge: 60 });
  vi.setSystemTime('2030-01-01T00:00:59Z');
  expect(await openState(token, { secret })).toEqual(state);
  vi.setSystemTime('2030-01-01T00:01:00Z');
  await expect(openState(token, { secret: [newSecret, secret] })).rejects.toMatchObject({
    code: 'expired',
    message: expect.stringContaining('2030-01-01T00:01:00'),
  });
});

test('seals with the first secret and opens with any', async () => {
  const both = { secret: [newSecret, secret] };
  const old = await sealState(state, { secret });
  expect(await openState(old, both)).toEqual(state);
  expect(await openState(await sealState(state, both), { secret: newSecret })).toEqual(state);
  await expect(openState(old, { secret: newSecret })).rejects.toMatchObject({ code: 'invalid' });
});

describe('binding', () => {
  test.each([
    [{ user: 1 }, { user: 2 }],
    [{ user: 0 }, {}],
    [{}, { user: 1 }],
    [{ user: 'a' }, { view: 'a' }],
    [
      { user: 1, view: 'a' },
      { user: 1, view: 'b' },
    ],
  ])('a token for %j does not open for %j', async (sealed, opened) => {
    const token = await sealState(state, { secret, ...sealed });
    expect(await openState(token, { secret, ...sealed })).toEqual(state);
    await expect(openState(token, { secret, ...opened })).rejects.toMatchObject({ code: 'mismatch' });
  });

  test('refuses a user object, which would bind everyone alike', async () => {
    await expect(sealState(state, { secret, user: { id: 1 } })).rejects.toThrow(/Pass its id/);
  });
});

describe('size', () => {
  const ofBytes = (bytes) => ({ version: 1, filter: 'x'.repeat(bytes - '{"version":1,"filter":""}'.length) });

  test.each([100, 101, 102, 65_536])('whatever seals within %i bytes also opens', async (maxBytes) => {
    const options = { secret, maxBytes, user: 'u'.repeat(5000) };
    expect(await openState(await sealState(ofBytes(maxBytes), options), options)).toEqual(ofBytes(maxBytes));
    await expect(sealState(ofBytes(maxBytes + 1), options)).rejects.toMatchObject({ code: 'too-large' });
  });

  test('counts bytes, not characters', async () => {
    const saved = { version: 1, filter: '梨'.repeat(30_000) };
    await expect(sealState(saved, { secret })).rejects.toThrow(/90025 bytes and the limit is 65536/);
  });

  test('refuses an oversized token unread', async () => {
    await expect(openState('!'.repeat(1e6), { secret })).rejects.toMatchObject({ code: 'too-large' });
  });
});

test.each([
  [undefined, /is missing/],
  [[], /is missing/],
  ['hunter2', /has 7 bytes and needs 32/],
  [new Uint8Array(32), /repeats itself/],
  ['0123456789abcdef'.repeat(2), /repeats itself/],
  [[secret, 'short'], /at index 1 has 5 bytes/],
])('refuses weak secret %#, and not as a StateError', async (weak, message) => {
  await expect(sealState(state, { secret: weak })).rejects.toThrow(message);
  await expect(openState(null, { secret: weak })).rejects.not.toBeInstanceOf(StateError);
});

test.each([{ maxAge: 0 }, { maxAge: '1h' }, { maxBytes: NaN }])('refuses the limit %o', async (limit) => {
  await expect(sealState(state, { secret, ...limit })).rejects.toThrow(RangeError);
});

test.each([null, '{"version":1}', {}, { version: 1, id: 1n }])('refuses the state %o', async (saved) => {
  await expect(sealState(saved, { secret })).rejects.toMatchObject({ code: 'invalid' });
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
