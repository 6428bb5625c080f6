import assert from 'node:assert/strict';
import { everywhere, placeColumns } from './places.mjs';
import { medianTimes, showRatio } from './timing.mjs';

const allowedRatio = 3;

/** Times a check of the whole table with a count rule, beside the same check with none. */
export async function compareRules({ sqlSource, verifySelection }, query) {
  console.log(
    '\n| Every row checked: median, ms | No rule | `max: 5` | Ratio | `min: 1` | Ratio | `max: 100` | Ratio |',
  );
  console.log('| --- | --: | --: | --: | --: | --: | --: | --: |');
  for (const [name, columns] of [
    ['Without a `disabled` column', { label: 'name' }],
    ['With one', placeColumns],
  ]) {
    const source = sqlSource({ query, table: 'places', columns });
    const check = (rules, ok) => async () =>
      assert.equal((await verifySelection({ source, ...everywhere, rules })).ok, ok);
    const [none, ...ruled] = await medianTimes(
      [check({}, true), check({ max: 5 }, false), check({ min: 1 }, true), check({ max: 100 }, false)],
      201,
    );
    // The root's child count settles the first two. The last shows what a count costs, and has no allowance.
    const cells = ruled.map(
      (time, at) => `${time.toFixed(1)} | ${showRatio(time / none, at < 2 ? allowedRatio : Infinity)}`,
    );
    console.log(`| ${name} | ${none.toFixed(1)} | ${cells.join(' | ')} |`);
  }
}

/** Times a search with one id hidden, beside the same search with none. */
export async function compareScopes({ scopeSource, sqlSource }, query) {
  console.log('\n| Search: median, ms | Whole tree | One id hidden | Ratio |\n| --- | --: | --: | --: |');
  for (const [name, columns, rounds] of [
    ['Labels', { label: 'name' }, 3],
    ['An indexed `search` column', placeColumns, 21],
  ]) {
    const whole = sqlSource({ query, table: 'places', columns });
    const search = (source) => async () =>
      assert.equal((await source.search('malora', { limit: 20 })).paths.length, 20);
    const scoped = scopeSource(whole, { roots: 'all', hidden: [500] });
    const [plain, hiding] = await medianTimes([search(whole), search(scoped)], rounds);
    console.log(`| ${name} | ${plain.toFixed(1)} | ${hiding.toFixed(1)} | ${showRatio(hiding / plain, 2)} |`);
  }
}

/** Times searches of the indexed column, as text and as words. They grow with their matches. */
export async function timeSearches({ sqlSource }, query) {
  console.log('\n| Search | Match | Median, ms |\n| --- | --- | --: |');
  for (const [match, text] of [
    ['text', 'malora'],
    ['text', 'ma'],
    ['words', 'malora kisa'],
    ['words', 'ma lo'],
  ]) {
    const source = sqlSource({ query, table: 'places', columns: placeColumns, match });
    const search = async () => assert.ok((await source.search(text, { limit: 50 })).paths.length > 0);
    console.log(`| "${text}" | ${match} | ${(await medianTimes([search], 3))[0].toFixed(0)} |`);
  }
}
