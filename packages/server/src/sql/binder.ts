import type { Id } from '../../../core/src/interface/tree.ts';
import { keysOf } from '../source/ids.ts';
import type { IdType } from './id-type.ts';
import { quoteName, type Names } from './names.ts';
import type { SqlSourceOptions } from './options.ts';

/** What a statement is written with. Values enter only through these, and so only as parameters. */
export interface Binder {
  value: (value: unknown) => string;
  id: (id: Id) => string;
  /** An array of those ids that the id column could hold. */
  ids: (ids: readonly Id[]) => string;
  /** The condition that the row under this alias belongs to the tree. */
  member: (alias: string) => string;
  /** The condition that the row belongs to the tree, as a child of the id that `parent` gives. */
  childOf: (alias: string, parent: string) => string;
  /** The id of the row's parent, which is null for every kind of root. */
  parentOf: (alias: string) => string;
  /** The conditions of which a root meets one. */
  roots: (alias: string) => string[];
}

/** Checks `where` and `rootParent` now, and gives a function that makes the binder for one statement. */
export function prepareBinder({ where = {}, rootParent }: SqlSourceOptions, { id, parent }: Names) {
  const conditions = Object.entries(where).map(([name, wanted]) => {
    // Skipping the condition would serve every tenant's rows.
    if ([wanted].flat().includes(undefined as never)) {
      throw new TypeError(`sqlSource: where.${name} is or holds undefined. Give a value, or null.`);
    }
    return { column: quoteName(name), wanted };
  });

  return (idType: IdType, value: Binder['value']): Binder => {
    function test(column: string, wanted: unknown) {
      if (wanted === null) return `${column} is null`;
      if (!Array.isArray(wanted)) return `${column} = ${value(wanted)}`;
      // In SQL null equals nothing, not even the null in a list.
      const listed = `${column} = any(${value(wanted.filter((item) => item !== null))})`;
      return wanted.includes(null) ? `(${listed} or ${column} is null)` : listed;
    }
    const bindId = (key: Id) => `${value(String(key))}::${idType.cast}`;
    const member = (alias: string) =>
      conditions.map(({ column, wanted }) => test(`${alias}.${column}`, wanted)).join(' and ') || 'true';
    const rootMark = (alias: string) => (rootParent === 'self' ? `${alias}.${id}` : bindId(rootParent!));
    const hasMark = rootParent != null;

    return {
      value,
      member,
      id: bindId,
      ids: (ids) => `${value([...keysOf(ids)].filter(idType.fits))}::${idType.cast}[]`,
      childOf: (alias, above) =>
        `${alias}.${parent} = ${above} and ${member(alias)}` +
        (hasMark ? ` and ${alias}.${parent} <> ${rootMark(alias)}` : ''),
      parentOf: (alias) =>
        hasMark ? `nullif(${alias}.${parent}, ${rootMark(alias)})` : `${alias}.${parent}`,
      roots: (alias) => [
        `${alias}.${parent} is null`,
        ...(hasMark ? [`${alias}.${parent} = ${rootMark(alias)}`] : []),
      ],
    };
  };
}
