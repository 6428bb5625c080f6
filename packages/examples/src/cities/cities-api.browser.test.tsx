import { expect, test } from 'vitest';
import { citiesApi } from './cities-api.ts';

test('answers from memory where no server has the API', async () => {
  expect(await citiesApi.backend()).toBe('memory');
  const { paths } = await citiesApi.loaders.search('andorra la vella');
  const city = paths.map((path) => path.at(-1)).find(({ type }) => type === 'city');
  const whole = await citiesApi.submit({ include: ['AD'], exclude: [] });
  const value = { include: ['AD'], exclude: [city.id] };
  expect(await citiesApi.submit(value)).toEqual({ ok: true, issues: [], value, count: whole.count - 1 });
  expect((await citiesApi.submit({ include: [], exclude: [] })).issues).toMatchObject([{ code: 'required' }]);
});
