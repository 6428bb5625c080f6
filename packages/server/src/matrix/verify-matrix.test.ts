import { memorySource, readSelection, verifyMatrix } from 'espalier/server';
import { expect, test, vi } from 'vitest';

const node = (id, ...children) => ({ id, label: id, children });
const source = memorySource([
  node('Sales', node('leads'), node('orders'), node('log')),
  node('Staff', node('pay')),
]);
const checks = [
  { id: 'read', header: 'Read' },
  { id: 'write', header: 'Write', implies: ['read'], isSelectable: ({ id }) => id !== 'log' },
  {
    id: 'admin',
    header: 'Admin',
    implies: ['write'],
    isDisabled: ({ id }) => id === 'Staff',
    rules: { max: 1 },
  },
];
const verify = (value, options = {}) => verifyMatrix({ source, checks, value, ...options });
const faultsOf = ({ issues }) => issues.map(({ check, code, ids }) => [check, code, ...ids].join(' '));

test('accepts a sound value, and gives a part for every check', async () => {
  expect(await verify({ read: ['leads', 'pay'], write: ['pay'] })).toEqual({
    ok: true,
    issues: [],
    value: { read: ['leads', 'pay'], write: ['pay'], admin: [] },
    adjustedIds: { read: [], write: [], admin: [] },
  });
});

test('refuses a check without those that it needs, directly or not', async () => {
  const result = await verify({ read: ['leads'], write: ['leads'], admin: ['orders'] });
  expect(faultsOf(result)).toEqual(['admin implies orders', 'admin implies orders']);
  expect(result.issues.map(({ message }) => message)).toEqual([
    'Admin: 1 item also needs Write.',
    'Admin: 1 item also needs Read.',
  ]);
});

test('looks under a branch that one check covers and another only in part', async () => {
  const plain = [checks[0], { id: 'write', implies: ['read'] }];
  const branches = { checks: plain, valueMode: 'branches' };
  expect(faultsOf(await verify({ read: ['leads'], write: ['Sales'] }, branches))).toEqual([
    'write implies orders log',
  ]);
  expect((await verify({ read: ['leads', 'orders', 'log'], write: ['Sales'] }, branches)).ok).toBe(true);

  const value = {
    read: { include: ['Sales'], exclude: ['log'] },
    write: { include: ['Sales'], exclude: [] },
  };
  expect(faultsOf(await verify(value, { checks: plain, valueMode: 'exceptions' }))).toEqual([
    'write implies log',
  ]);
});

test('needs no check that does not apply, but still those beyond it', async () => {
  expect((await verify({ read: ['log'], admin: ['log'] })).ok).toBe(true);
  expect(faultsOf(await verify({ admin: ['log'] }))).toEqual(['admin implies log']);
  expect(faultsOf(await verify({ read: ['log'], write: ['log'] }))).toEqual(['write disabled log']);
});

test("keeps a locked cell as it was saved, and applies each check's rules", async () => {
  const all = { read: ['leads', 'orders', 'pay'], write: ['leads', 'orders', 'pay'] };
  const refused = await verify({ ...all, admin: ['pay'] });
  expect([faultsOf(refused), refused.value.admin]).toEqual([['admin disabled pay'], []]);

  const previous = { ...all, admin: ['pay'] };
  expect(await verify(all, { previous })).toMatchObject({ ok: true, value: previous });
  expect(faultsOf(await verify({}, { previous }))).toEqual(['admin implies pay', 'admin implies pay']);
  expect(faultsOf(await verify({ ...all, admin: ['leads', 'orders'] }))).toEqual(['admin max leads orders']);
});

test('narrows a branch that covers a locked cell', async () => {
  const result = await verify(
    { read: ['Sales'] },
    { valueMode: 'branches', checks: [{ id: 'read', isDisabled: ({ id }) => id === 'log' }] },
  );
  expect(result).toMatchObject({
    ok: true,
    value: { read: ['leads', 'orders'] },
    adjustedIds: { read: ['log'] },
  });
});

test('refuses a value of the wrong shape, and a check that does not exist', async () => {
  expect(await verify(['leads'])).toMatchObject({
    ok: false,
    issues: [{ code: 'malformed' }],
    value: { read: [] },
  });
  expect(faultsOf(await verify({ read: 'leads', write: ['leads'] }))).toEqual(['read malformed']);
  const misspelt = await verify({ raed: ['leads'] });
  expect([faultsOf(misspelt), Object.keys(misspelt.value)]).toEqual([
    [' unknownCheck'],
    ['read', 'write', 'admin'],
  ]);
  await expect(verify({}, { checks: [{ id: 'a', implies: ['b'] }] })).rejects.toThrow(
    '"a" implies "b", which is not in `checks`',
  );
});

test('takes a native submit, read check by check', async () => {
  const body = new URLSearchParams('access.read=leads&access.read=pay&access.write=pay');
  const value = Object.fromEntries(checks.map(({ id }) => [id, readSelection(body, `access.${id}`)]));
  expect((await verify(value)).value).toEqual({ read: ['leads', 'pay'], write: ['pay'], admin: [] });
});

test('in withAncestors, each check gets its own ancestors, and a listed branch meets no need', async () => {
  const options = { valueMode: 'withAncestors' };
  expect(await verify({ read: ['leads', 'pay'], write: ['Sales', 'pay'] }, options)).toMatchObject({
    ok: true,
    value: { read: ['Sales', 'leads', 'Staff', 'pay'], write: ['Staff', 'pay'], admin: [] },
  });
  const lacking = await verify({ read: ['Sales'], write: ['Sales', 'leads'] }, options);
  expect(faultsOf(lacking)).toEqual(['write implies leads']);
});

test('an ambiguous branch grants nothing, and meets no need', async () => {
  const result = await verify({ read: ['Sales', 'gone'], write: ['leads'] });
  expect(faultsOf(result)).toEqual(['read known gone', 'write implies leads']);
  expect(result.issues[0].message).toMatch(/^Read: Choose again in Sales\./);
  expect(result.value.read).toEqual([]);
});

test.each([
  ['sound', (ids, at) => ids.slice(at), 0],
  ['faulty', (ids, at) => [ids[at]], 4950],
  ['faulty in a branch', (ids, at) => (at < 50 ? [] : ['top']), 2500],
])('reads paths about once for each check of a long chain that is %s', async (_, partOf, issueCount) => {
  const ids = Array.from({ length: 100 }, (_, at) => `n${at}`);
  const whole = memorySource([node('top', ...ids.map((id) => node(id)))]);
  const paths = vi.fn(whole.paths);
  const { issues } = await verifyMatrix({
    source: { ...whole, paths },
    checks: ids.map((id, at) => ({ id, implies: at > 0 ? [ids[at - 1]] : [] })),
    value: Object.fromEntries(ids.map((id, at) => [id, partOf(ids, at)])),
  });
  expect(issues).toHaveLength(issueCount);
  expect(paths.mock.calls.length).toBeLessThanOrEqual(105);
});
