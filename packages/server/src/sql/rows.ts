import type { RemoteNode } from '../../../core/src/interface/remote.ts';
import { keywordsField } from '../source/match.ts';
import type { Binder } from './binder.ts';
import type { Table } from './table.ts';

/** Counting stops here, so that listing a branch does not cost as much as all its grandchildren. */
export const countLimit = 1000;

export interface Row {
  id: string;
  parent: string | null;
  label: string | null;
  type?: string | null;
  disabled?: boolean | null;
  /** As JSON, since drivers differ in how they read arrays. */
  keywords?: string | null;
  children?: number | null;
  [extra: `extra${number}`]: unknown;
  [position: `position${number}`]: string | null;
}

/** The keywords of the row `t` as an array of text, whether its column holds a list or one. */
export const keywordList = ({ keywords, types }: Table) =>
  types.get(keywords!)!.endsWith('[]') ? `t.${keywords}::text[]` : `array[t.${keywords}::text]`;

/** The select list of a {@link Row}, for the alias `t`. Ids come as text, which every driver reads alike. */
export function rowColumns(table: Table, bind: Binder) {
  // Ordering as the index does keeps the planner from scanning the table in hope of an early hit.
  const children = table.childCount
    ? `t.${table.childCount}`
    : `(select count(*) from (
         select 1 from ${table.name} c where ${bind.childOf('c', `t.${table.id}`)}
         order by c.${table.order} limit ${countLimit + 1}) counted)`;
  return [
    `t.${table.id}::text as id`,
    `${bind.parentOf('t')}::text as parent`,
    `t.${table.label}::text as label`,
    `${children}::int as children`,
    ...(table.type ? [`t.${table.type}::text as type`] : []),
    ...(table.disabled ? [`t.${table.disabled}::boolean as disabled`] : []),
    ...(table.keywords ? [`to_json(${keywordList(table)})::text as keywords`] : []),
    ...table.extra.map(({ column }, index) => `t.${column} as extra${index}`),
  ].join(', ');
}

export function toNode(table: Table, row: Row): RemoteNode {
  const children = row.children ?? 0;
  const node: RemoteNode = {
    ...Object.fromEntries(table.extra.map(({ field }, index) => [field, row[`extra${index}`]])),
    ...(row.keywords && keywordsField(JSON.parse(row.keywords))),
    id: table.idType.read(row.id),
    label: row.label ?? row.id,
    hasChildren: children > 0,
  };
  if (children > 0 && (table.childCount || children <= countLimit)) node.childCount = children;
  if (row.type != null) node.type = row.type;
  if (row.disabled) node.disabled = true;
  return node;
}
