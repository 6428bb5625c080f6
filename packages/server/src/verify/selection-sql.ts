import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { keysOf } from '../source/ids.ts';
import { walkRegion } from '../source/regions.ts';
import { quoteName } from '../sql/names.ts';
import { readCoverage, readSaved, type SavedValueOptions } from './coverage.ts';
import { idsOf, restsOf, Sketch } from './sketch.ts';

/** The options of {@link selectionSql}. */
export interface SelectionSqlOptions<TNode extends RemoteNode = RemoteNode> extends SavedValueOptions<TNode> {
  /** The app's column that holds a node's id: `'category_id'`, `'p.category_id'`, or those parts as a list. */
  column: string | readonly string[];
  /** The number of the first placeholder, for a statement that has parameters before it. Default: 1. */
  firstParameter?: number;
}

/**
 * Gives a PostgreSQL condition that holds where `column` names a node that a saved value covers, as
 * `selectedAmong` judges it. Over `sqlSource`, the database finds what lies under the value's branches.
 *
 * @example
 * const { text, values } = await selectionSql({ source, value, column: 'category_id', firstParameter: 2 });
 * await pool.query(`select * from products where price < $1 and ${text}`, [100, ...values]);
 */
export async function selectionSql<TNode extends RemoteNode>(
  options: SelectionSqlOptions<TNode>,
): Promise<{ text: string; values: unknown[] }> {
  const { source, signal, column: given, firstParameter = 1 } = options;
  const parts = typeof given === 'string' ? given.split('.') : given;
  if (!parts?.length)
    throw new TypeError('selectionSql needs "column": the name of the column that holds ids.');
  const column = parts.map(quoteName).join('.');
  if (!Number.isSafeInteger(firstParameter) || firstParameter < 1) {
    throw new RangeError(`firstParameter is ${firstParameter}. Give a whole number of at least 1.`);
  }

  const { settings, lists } = readSaved(options);
  const sketch = new Sketch(source, signal);
  const isCovered = await readCoverage(sketch, lists, settings);
  const values: unknown[] = [];
  const bind = (value: unknown) => `$${values.push(value) + firstParameter - 1}`;
  const anyOf = (ids: readonly Id[]) =>
    ids.length > 0 ? `(${column} = any(${bind(ids.map(String))}))` : 'false';

  const spots = sketch.spots.filter((spot) => spot.on || isCovered(spot));
  if (!settings.cascades || !spots.some((spot) => spot.on && spot.node.hasChildren)) {
    return { text: anyOf(idsOf(spots)), values };
  }

  const region = restsOf(spots);
  // These branches pass the selection on to the children that the value does not name, but are not whole.
  const mixed = keysOf(idsOf(spots.filter((spot) => !isCovered(spot))));
  if (source.regionSql) {
    const inRegion = `${column} in (${await source.regionSql(region, { bind, signal })})`;
    return { text: `(${inRegion}${mixed.size > 0 ? ` and not ${anyOf([...mixed])}` : ''})`, values };
  }
  const ids: Id[] = [];
  for await (const { node } of walkRegion(source, region, { signal })) {
    if (!mixed.has(String(node.id))) ids.push(node.id);
  }
  return { text: anyOf(ids), values };
}
