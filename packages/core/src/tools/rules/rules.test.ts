import { expect, test } from 'vitest';
import { treeSchema, validateSelection } from '../../index.ts';
import { node, sample } from '../../testing/trees.ts';

const check = (value, rules, options = {}) => validateSelection({ data: sample(), value, rules, ...options });
const fruit = ['apple', 'pear'];

const BROKEN = [
  ['required', true, [], 'Select at least one item.', []],
  ['min', 2, [], 'Select at least 2 items.', []],
  ['max', 1, fruit, 'Select at most 1 item.', fruit],
  ['known', true, ['fig', 'pear'], '1 selected item no longer exists.', ['fig']],
  ['within', [{ id: 'Veg', min: 1 }], fruit, 'Select at least 1 item in Veg.', ['Veg']],
  ['within', [{ id: 'Fruit', max: 1 }], fruit, 'Select at most 1 item in Fruit.', ['Fruit']],
  [
    'exclusive',
    [['Fruit', 'leek']],
    ['pear', 'leek'],
    'Fruit and leek cannot be selected together.',
    ['Fruit', 'leek'],
  ],
  ['requires', [['leek', 'Fruit']], ['pear', 'leek'], 'leek also needs Fruit.', ['leek', 'Fruit']],
];

test.each(BROKEN)(
  '%s: %j refuses %j, with the built-in message or its own',
  (code, rule, value, message, ids) => {
    expect(check(value, { [code]: rule })).toEqual([{ code, message, ids }]);
    expect(check(value, { [code]: { value: rule, message: 'Own' } })).toEqual([
      { code, message: 'Own', ids },
    ]);
  },
);

test.each([
  { required: 'Own' },
  { within: [{ id: 'Veg', min: 1, message: 'Own' }] },
  { within: [{ id: 'Veg', min: { value: 1, message: 'Own' }, message: 'Other' }] },
  { validate: () => 'Own' },
])('%j gives its message to an empty value', (rules) => {
  for (const value of [[], null, undefined]) expect(check(value, rules)).toMatchObject([{ message: 'Own' }]);
});

test('a single group can have a message', () => {
  const rules = { known: 'Gone', exclusive: [{ value: fruit, message: 'One fruit' }] };
  expect(check([...fruit, 'fig'], rules).map(({ message }) => message)).toEqual(['Gone', 'One fruit']);
});

test('counts are of leaves in every value mode', () => {
  expect(check(['Fruit'], { max: 1 }, { valueMode: 'branches' })).toHaveLength(1);
  expect(check(['Fruit', ...fruit], { max: 2 }, { valueMode: 'all' })).toEqual([]);
  expect(check({ include: ['Fruit'], exclude: ['pear'] }, { max: 1 }, { valueMode: 'exceptions' })).toEqual(
    [],
  );
});

test('a required single choice accepts 0 and the empty string', () => {
  const options = { data: [node(0), node('')], selectionMode: 'single' };
  expect([0, ''].flatMap((id) => check(id, { required: true }, options))).toEqual([]);
  expect(check(null, { required: true }, options)).toMatchObject([{ message: 'Select an item.' }]);
});

test('validate takes every form of verdict, at once or later', async () => {
  const validate = {
    yes: () => true,
    silent() {},
    no: () => false,
    marked: async (value) => ({ message: 'Not these', ids: value }),
  };
  expect(await check(fruit, { validate })).toEqual([
    { code: 'no', message: 'This selection is not allowed.', ids: [] },
    { code: 'marked', message: 'Not these', ids: fruit },
  ]);
});

test('messages can be replaced', () => {
  const messages = { locale: 'de', min: 'Mindestens {count}' };
  expect(check([], { min: 1000 }, { messages })[0].message).toBe('Mindestens 1.000');
});

test.each([['apple'], [{}], [[{}]], [['apple', null]], [{ include: ['Fruit'], exclude: [] }]])(
  '%j is no list of ids',
  (value) => {
    expect(check(value, {})).toMatchObject([{ code: 'invalid' }]);
  },
);

test.each([[{ include: [{}], exclude: [] }], [{ include: ['Fruit'], exclude: 'pear' }]])(
  '%j is no set of exceptions',
  (value) => {
    expect(check(value, {}, { valueMode: 'exceptions' })).toMatchObject([{ code: 'invalid' }]);
  },
);

test.each([
  [{ minimum: 1 }, 'no rule "minimum"'],
  [{ max: '2' }, 'must be a number'],
  [{ exclusive: fruit }, 'lists of two or more ids'],
])('the slip %j throws', (rules, message) => {
  expect(() => check([], rules)).toThrow(message);
});

test('treeSchema is a Standard Schema that can be used again and again', async () => {
  const schema = treeSchema({ data: sample(), rules: { max: 1, validate: async () => true } })['~standard'];
  expect(schema).toMatchObject({ version: 1, vendor: 'espalier' });
  expect(await schema.validate(fruit)).toMatchObject({ issues: [{ code: 'max' }] });
  expect(await schema.validate(undefined)).toEqual({ value: [] });
});
