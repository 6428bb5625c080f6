import { useMemo, useState } from 'react';
import { tableMessages } from '../../../core/src/interface/messages.ts';
import type { IdOf } from '../../../core/src/interface/store.ts';
import {
  createFormatter,
  createGrouper,
  Group,
  groupIdOf,
  isRowGroup,
  withMembers,
  withName,
  type ExplicitGroup,
  type GroupBy,
  type GroupKey,
  type GroupOrder,
  type Level,
  type RowGroup,
} from '../../../core/src/interface/tables.ts';
import { NONE, type Id } from '../../../core/src/interface/tree.ts';
import { useLocale } from '../locale/locale-context.ts';

/** The options of `useRowGroups`. Every function may be written inline. */
export interface RowGroupsOptions<TRow, TId extends Id = IdOf<TRow>> {
  rows?: readonly TRow[] | undefined;
  /** Groups with their own rows, in place of `rows`. `groupBy` then divides each of them further. */
  groups?: readonly ExplicitGroup<TRow>[] | undefined;
  /** A field or a function for each level of groups, outermost first. */
  groupBy?: readonly GroupBy<NoInfer<TRow>>[] | undefined;
  /** Default: `'data'`. The table's sort never changes it. */
  groupOrder?: GroupOrder<NoInfer<TRow>> | undefined;
  /** Default: the `id` field. It must depend on the row alone. */
  getId?: ((row: TRow) => TId) | undefined;
  /** A row's accessible name. Default: its `label` or `name` field. */
  getLabel?: ((row: TRow) => string) | undefined;
  /** Default: the `disabled` field. */
  isDisabled?: ((row: TRow) => boolean | undefined) | undefined;
  isSelectable?: ((row: TRow) => boolean | undefined) | undefined;
  /** Names the group of the rows whose key is blank. */
  blankLabel?: string | undefined;
  /** Regroups when one of these changes. Needed only if a function's results change for a few of over 1,000 rows. */
  deps?: readonly unknown[] | undefined;
}

/** What `useRowGroups` returns: options for `useTreeState` or `useTreeField`. */
export interface RowGroups<TRow, TId extends Id> {
  data: readonly (TRow | RowGroup<TRow>)[];
  getId: (node: TRow | RowGroup<TRow>) => TId;
  getLabel: (node: TRow | RowGroup<TRow>) => string;
  getChildren: (node: TRow | RowGroup<TRow>) => readonly (TRow | RowGroup<TRow>)[] | undefined;
  isDisabled: (node: TRow | RowGroup<TRow>) => boolean | undefined;
  isSelectable: (node: TRow | RowGroup<TRow>) => boolean;
  defaultExpanded: 'all';
  /** The id of the group with these keys, outermost first, for `expand`, `collapse` and `expanded`. It is opaque. */
  groupId: (...keys: GroupKey[]) => TId;
}

type Fields = Record<string, unknown>;

const STRUCTURE = {
  getChildren: (node: Fields | RowGroup<Fields>) => (isRowGroup(node) ? node.children : undefined),
  getChildCount: () => undefined,
  withChildren: withMembers,
  isHollow: (node: unknown) => isRowGroup(node) && !node.count,
  holdsOnlyLeaves: (node: unknown) => node instanceof Group && node.isInnermost,
  defaultExpanded: 'all',
  groupId: (...keys: GroupKey[]) => groupIdOf(keys),
} as const;

/**
 * Arranges flat rows in groups, for `GroupedTable`. Groups start open, and the value holds row ids only.
 *
 * @example
 * ```tsx
 * const groups = useRowGroups({ rows: cities, groupBy: ['country', 'region'] });
 * const table = useTreeState({ ...groups, selectionMode: 'checkbox' });
 * return <GroupedTable state={table} columns={columns} label="Cities" />;
 * ```
 */
export function useRowGroups<TRow, TId extends Id = IdOf<TRow>>(
  options: RowGroupsOptions<TRow, TId>,
): RowGroups<TRow, TId> {
  const given = options as RowGroupsOptions<Fields, Id>;
  const { rows = NONE, groups, groupBy = NONE, groupOrder: order = 'data', deps = NONE } = given;
  const { getId, getLabel, isDisabled, isSelectable } = given;
  if (![rows, groupBy, groups ?? NONE].every(Array.isArray) || (groups && given.rows)) {
    throw new TypeError(
      'Espalier: `useRowGroups` takes either `rows` or `groups`, and `groupBy`, each as an array.',
    );
  }
  const { t, messages } = useLocale(tableMessages);
  const { locale } = messages;
  const [grouper] = useState(createGrouper);
  const formatCell = useMemo(() => createFormatter(locale, t), [locale, t]);

  const levels = groupBy.map((item) => {
    const level = typeof item === 'object' ? item : { by: item };
    const { by } = level;
    return {
      by: typeof by === 'function' ? by : (row: Fields) => row[by],
      label: level.label,
      order: level.order ?? order,
    };
  });
  const fields = groupBy
    .map((item) => (typeof item === 'object' ? item.by : item))
    .map((by) => typeof by === 'string' && by);
  // A number that rows share is more often a year or a code than an amount.
  const format = (key: unknown) => (typeof key === 'number' ? String(key) : formatCell(key));
  const blankLabel = given.blankLabel ?? t('blankGroup');
  const data = grouper(
    { rows, groups, order: order as GroupOrder, levels: levels as Level[], locale, blankLabel, format },
    [...fields, ...deps],
  );

  return useMemo(() => {
    const idOf = (row: Fields) => (getId ? getId(row) : (row.id as Id));
    const result: RowGroups<Fields, Id> = {
      ...STRUCTURE,
      ...(!getLabel && { withLabel: withName }),
      data: data as Fields[],
      getId: (node) => (isRowGroup(node) ? node.id : idOf(node)),
      getLabel: (node) =>
        isRowGroup(node) ? node.label : String(getLabel?.(node) ?? node.label ?? node.name ?? idOf(node)),
      isDisabled: (node) => !isRowGroup(node) && (isDisabled ? isDisabled(node) : Boolean(node.disabled)),
      isSelectable: (node) => !isRowGroup(node) && isSelectable?.(node) !== false,
    };
    return result as unknown as RowGroups<TRow, TId>;
  }, [data, getId, getLabel, isDisabled, isSelectable]);
}
