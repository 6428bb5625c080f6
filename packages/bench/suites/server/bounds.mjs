import assert from 'node:assert/strict';
import { printTable, showRatio } from '../../runner/tables.mjs';
import { medianTimes } from '../../runner/timing.mjs';
import { everywhere, placeColumns } from './places.mjs';

const ALLOWED_RULE_RATIO = 3;
const ALLOWED_SCOPE_RATIO = 2;

/** Times a check of the whole table with a count rule, beside the same check with none. */
export async function compareRules({ sqlSource, verifySelection }, query) {
  const rows = [];
  for (const { name, columns } of [
    { name: 'Without a `disabled` column', columns: { label: 'name' } },
    { name: 'With one', columns: placeColumns },
  ]) {
    const source = sqlSource({ query, table: 'places', columns });
    const verify = (rules) => verifySelection({ source, ...everywhere, rules });
    const accepts = (rules) => async () => assert.equal((await verify(rules)).ok, true);
    const refuses = (rules) => async () => assert.equal((await verify(rules)).ok, false);
    const [none, max5, min1, max100] = await medianTimes(
      [accepts({}), refuses({ max: 5 }), accepts({ min: 1 }), refuses({ max: 100 })],
      201,
    );
    const cells = (time, allowed) => [time.toFixed(1), showRatio(time / none, allowed)];
    // The root's child count settles the first two rules. The last shows what a count costs, and has no target.
    rows.push([
      name,
      none.toFixed(1),
      ...cells(max5, ALLOWED_RULE_RATIO),
      ...cells(min1, ALLOWED_RULE_RATIO),
      ...cells(max100),
    ]);
  }
  const head = ['Median, ms', 'No rule', '`max: 5`', 'Ratio', '`min: 1`', 'Ratio', '`max: 100`', 'Ratio'];
  printTable('Count rules, with every row checked', head, rows);
}

/** Times a search with one id hidden, beside the same search with none. */
export async function compareScopes({ scopeSource, sqlSource }, query) {
  const rows = [];
  for (const { name, columns, rounds } of [
    { name: 'Labels', columns: { label: 'name' }, rounds: 3 },
    { name: 'An indexed `search` column', columns: placeColumns, rounds: 21 },
  ]) {
    const whole = sqlSource({ query, table: 'places', columns });
    const search = (source) => async () =>
      assert.equal((await source.search('malora', { limit: 20 })).paths.length, 20);
    const scoped = scopeSource(whole, { roots: 'all', hidden: [500] });
    const [plain, hiding] = await medianTimes([search(whole), search(scoped)], rounds);
    rows.push([name, plain.toFixed(1), hiding.toFixed(1), showRatio(hiding / plain, ALLOWED_SCOPE_RATIO)]);
  }
  printTable('Search in a scope', ['Median, ms', 'Whole tree', 'One id hidden', 'Ratio'], rows);
}

/** Times searches of the indexed column, as text and as words. They grow with their matches. */
export async function timeSearches({ sqlSource }, query) {
  const rows = [];
  for (const { match, text } of [
    { match: 'text', text: 'malora' },
    { match: 'text', text: 'ma' },
    { match: 'words', text: 'malora kisa' },
    { match: 'words', text: 'ma lo' },
  ]) {
    const source = sqlSource({ query, table: 'places', columns: placeColumns, match });
    const search = async () => assert.ok((await source.search(text, { limit: 50 })).paths.length > 0);
    const [time] = await medianTimes([search], 3);
    rows.push([`"${text}"`, match, time.toFixed(0)]);
  }
  printTable('Search', ['Text', 'Match', 'Median, ms'], rows);
}
