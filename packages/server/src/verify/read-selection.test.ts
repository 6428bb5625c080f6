import { expect, test } from 'vitest';
import { memorySource, readSelection, verifySelection } from '../index.ts';

test.each([
  [{ pick: 'a' }, ['a']],
  [{ pick: 0 }, [0]],
  [{ pick: ['a', 'b'] }, ['a', 'b']],
  [{ pick: null }, []],
  [{ getAll: 'x' }, []],
  [
    { 'pick.include': 'a', 'pick.exclude': ['b'] },
    { include: ['a'], exclude: ['b'] },
  ],
  [{ pick: { include: 'a' } }, { include: ['a'], exclude: [] }],
  [new URLSearchParams('pick=a&pick=b'), ['a', 'b']],
])('reads %j', (body, value) => expect(readSelection(body, 'pick')).toEqual(value));

test('reads a nested name, and nothing inherited', () => {
  expect(readSelection({ user: { pick: [1] } }, 'user.pick')).toEqual([1]);
  expect(readSelection({}, 'constructor')).toEqual([]);
});

test('takes neither a missing body nor a misspelt list for an empty one', async () => {
  expect(() => readSelection(undefined, 'pick')).toThrow('express.json()');
  const value = readSelection({ pick: { include: ['a'], excludes: ['b'] } }, 'pick');
  const { issues } = await verifySelection({ source: memorySource([]), value, valueMode: 'exceptions' });
  expect(issues).toMatchObject([{ code: 'malformed' }]);
});
