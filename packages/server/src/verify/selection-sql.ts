import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { keysOf } from '../source/ids.ts';
import { walkRegion } from '../source/regions.ts';
import { quoteName } from '../sql/names.ts';
import { readCoverage } from './coverage.ts';
import { idsOf, ownRegionOf, TreeExcerpt } from './excerpt.ts';
import { settingsOf, type SavedValueOptions } from './options.ts';
import { parseValueOrThrow } from './parse-value.ts';

/** The options of {@link selectionSql}. */
export interface SelectionSqlOptions<TNode extends RemoteNode = RemoteNode> extends SavedValueOptions<TNode> {
  /** The app's column that holds a node's id: `'category_id'`, `'p.category_id'`, or those parts as a list. */
  column: string | readonly string[];
  /**
   * The number of the first placeholder, for a statement that has parameters before it.
   * @default 1
   */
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
  const { source, signal, firstParameter = 1 } = options;
  const column = quoteColumn(options.column);
  if (!Number.isSafeInteger(firstParameter) || firstParameter < 1) {
    throw new RangeError(`firstParameter is ${firstParameter}. Give a whole number of at least 1.`);
  }

  const values: unknown[] = [];
  function bind(value: unknown) {
    values.push(value);
    return `$${firstParameter + values.length - 1}`;
  }
  function isAnyOf(ids: readonly Id[]) {
    return ids.length > 0 ? `(${column} = any(${bind(ids.map(String))}))` : 'false';
  }

  const settings = settingsOf(options);
  const excerpt = new TreeExcerpt(settings);
  const covered = await readCoverage(excerpt, parseValueOrThrow(options.value, settings.kind), settings);
  const reachesBeyondExcerpt =
    settings.cascades && excerpt.entries.some((entry) => entry.isSelected && entry.node.hasChildren);
  if (!reachesBeyondExcerpt) {
    return { text: isAnyOf(idsOf(excerpt.entries.filter((entry) => covered.has(entry)))), values };
  }

  const region = ownRegionOf(excerpt.entries.filter((entry) => entry.isSelected || covered.has(entry)));
  // These branches pass the selection on to the children that the value does not name, but are not whole.
  const mixedIds = idsOf(excerpt.entries.filter((entry) => entry.isSelected && !covered.has(entry)));
  if (source.regionSql) {
    const isInRegion = `${column} in (${await source.regionSql(region, { bind, signal })})`;
    const text = mixedIds.length > 0 ? `(${isInRegion} and not ${isAnyOf(mixedIds)})` : `(${isInRegion})`;
    return { text, values };
  }

  const mixedKeys = keysOf(mixedIds);
  const ids: Id[] = [];
  for await (const { node } of walkRegion(source, region, { signal })) {
    if (!mixedKeys.has(String(node.id))) ids.push(node.id);
  }
  return { text: isAnyOf(ids), values };
}

function quoteColumn(column: SelectionSqlOptions['column']) {
  const parts = typeof column === 'string' ? column.split('.') : column;
  if (!parts?.length) {
    throw new TypeError('selectionSql needs "column": the name of the column that holds ids.');
  }
  return parts.map(quoteName).join('.');
}
