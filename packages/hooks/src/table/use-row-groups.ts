import { useMemo } from 'react';
import { tableMessages } from '../../../core/src/interface/messages.ts';
import type { IdOf } from '../../../core/src/interface/model.ts';
import {
  createFormatter,
  groupIdOf,
  groupsStage,
  isRowGroup,
  toRowGrouping,
  type ExplicitGroup,
  type GroupBy,
  type Grouping,
  type GroupKey,
  type GroupOrder,
  type Level,
  type RowGroup,
  type RowGrouping,
} from '../../../core/src/interface/tables.ts';
import { isTrue, NONE, ownCopy, type Id } from '../../../core/src/interface/tree.ts';
import { useLocale } from '../locale/locale-context.ts';
import { useCommitted, useStage } from '../state/use-stage.ts';
import { useTimeZone } from './use-time-zone.ts';

/** The options of `useRowGroups`. Every function may be written inline. */
export interface RowGroupsOptions<TRow, TId extends Id = IdOf<TRow>> {
  /** The flat rows to group. While they and `groups` are `undefined`, no id of the value counts as missing. */
  rows?: readonly TRow[] | undefined;
  /** Groups with their own rows, in place of `rows`. `groupBy` then divides each of them further. */
  groups?: readonly ExplicitGroup<TRow>[] | undefined;
  /** A field or a function for each level of groups, outermost first. */
  groupBy?: readonly GroupBy<NoInfer<TRow>>[] | undefined;
  /**
   * The order of the groups. The table's sort never changes it.
   * @default 'data'
   */
  groupOrder?: GroupOrder<NoInfer<TRow>> | undefined;
  /**
   * A row's id.
   * @default its `id` field
   */
  getId?: ((row: TRow) => TId) | undefined;
  /**
   * A row's accessible name.
   * @default its `label` or `name` field
   */
  getLabel?: ((row: TRow) => string) | undefined;
  /**
   * Whether a row is locked.
   * @default its `disabled` field
   */
  isDisabled?: ((row: TRow) => boolean | undefined) | undefined;
  /** Return `false` for a row that cannot be selected. */
  isSelectable?: ((row: TRow) => boolean | undefined) | undefined;
  /** Names the group of the rows whose key is blank. */
  blankLabel?: string | undefined;
  /** Regroups when one of these changes. Needed only for a function that keeps its identity while its results change. */
  deps?: readonly unknown[] | undefined;
}

/** What `useRowGroups` returns: options for `useTreeState` or `useTreeField`. */
export interface RowGroups<TRow, TId extends Id> {
  /** The groups, with their rows. */
  data: readonly (TRow | RowGroup<TRow>)[];
  /** The id of a row or a group. */
  getId: (node: TRow | RowGroup<TRow>) => TId;
  /** The label of a row or a group. */
  getLabel: (node: TRow | RowGroup<TRow>) => string;
  /** A group's rows or inner groups. */
  getChildren: (node: TRow | RowGroup<TRow>) => readonly (TRow | RowGroup<TRow>)[] | undefined;
  /** Whether a row or a group is locked. */
  isDisabled: (node: TRow | RowGroup<TRow>) => boolean | undefined;
  /** Whether a row or a group can be selected. */
  isSelectable: (node: TRow | RowGroup<TRow>) => boolean;
  /** Groups start open. */
  defaultExpanded: 'all';
  /** What the tree must know of groups. It is opaque. */
  grouping: RowGrouping;
  /** The id of the group with these keys, outermost first, for `expand`, `collapse` and `expanded`. It is opaque. */
  groupId: (...keys: GroupKey[]) => TId;
}

type Fields = Record<string, unknown>;
type Node = Fields | RowGroup<Fields>;

const STRUCTURE = {
  getChildren: (node: Node) => (isRowGroup(node) ? node.children : undefined),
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
  const awaitsRows = !given.rows && !groups;
  const { t, messages } = useLocale(tableMessages);
  const { locale } = messages;
  const timeZone = useTimeZone();
  const format = useMemo(() => {
    const formatCell = createFormatter(locale, t, timeZone);
    // A number that rows share is more often a year or a code than an amount.
    return (key: unknown) => (typeof key === 'number' ? String(key) : formatCell(key));
  }, [locale, t, timeZone]);

  const givenLevels = groupBy.map((item) => (typeof item === 'object' ? item : { by: item }));
  const levels = givenLevels.map(({ by, label, order: ownOrder }) => ({
    by: typeof by === 'function' ? by : (row: Fields) => row[by],
    label,
    order: ownOrder ?? order,
  }));
  const fields = givenLevels.map(({ by }) => (typeof by === 'string' ? by : undefined));
  const blankLabel = given.blankLabel ?? t('blankGroup');

  // The app may change its arrays in place, so groups are made of copies.
  const own = useCommitted<Pick<Grouping, 'rows' | 'groups'>>((last) => ({
    rows: ownCopy(rows, last?.rows),
    groups: groups?.map((group, at) => ({ ...group, rows: ownCopy(group.rows, last?.groups?.[at]?.rows) })),
  }));
  const grouping = {
    ...own,
    order: order as GroupOrder,
    levels: levels as Level[],
    locale,
    blankLabel,
    format,
  };
  const [data, isCatchingUp] = useStage(groupsStage(grouping, fields, deps));

  // Each reader is new only if the app's function is, since a new one costs a check of all that it has read.
  const readId = useMemo(
    () => (node: Node) => (getId && !isRowGroup(node) ? getId(node) : (node.id as Id)),
    [getId],
  );
  const readLabel = useMemo(
    () => (node: Node) =>
      isRowGroup(node) ? node.label : String(getLabel?.(node) ?? node.label ?? node.name ?? readId(node)),
    [getLabel, readId],
  );

  return useMemo(() => {
    const result: RowGroups<Fields, Id> = {
      ...STRUCTURE,
      grouping: toRowGrouping({
        isCatchingUp,
        awaitsRows,
        defaultGetLabel: getLabel ? undefined : readLabel,
      }),
      data: data as Fields[],
      getId: readId,
      getLabel: readLabel,
      isDisabled: (node) => !isRowGroup(node) && (isDisabled ? isDisabled(node) : isTrue(node.disabled)),
      isSelectable: (node) => !isRowGroup(node) && isSelectable?.(node) !== false,
    };
    return result as unknown as RowGroups<TRow, TId>;
  }, [data, isCatchingUp, awaitsRows, readId, readLabel, getLabel, isDisabled, isSelectable]);
}
