import { createCompare, isBlank, toSortValues } from '../../model/order/compare.ts';
import { sortPositions } from '../../model/order/sorter.ts';
import { NODES_BETWEEN_PAUSES, type Work } from '../../tree/recursion.ts';
import { Group, type GroupKey, type RowGroup } from './row-group.ts';

/** Unicode keeps this code point for a program's own use, so no id that comes from real text starts with it. */
const GROUP_MARK = '\uFDD0';

/** The fields of a row that it can be grouped by. */
export type GroupField<TRow> = {
  [Key in keyof TRow]-?: TRow[Key] extends GroupKey ? Key : never;
}[keyof TRow] &
  string;

/** As they first occur in the rows, by their labels, or by a comparison. The blank group is always last. */
export type GroupOrder<TRow = unknown> =
  'data' | 'asc' | 'desc' | ((a: RowGroup<TRow>, b: RowGroup<TRow>) => number);

/** One level of groups, with settings of its own. */
export interface GroupLevel<TRow> {
  /** The field or the function that gives a row's key. */
  by: GroupField<TRow> | ((row: TRow) => GroupKey);
  /**
   * Names a group that is not blank.
   * @default its key as text
   */
  label?(key: NonNullable<GroupKey>, firstRow: TRow): string;
  /**
   * The order of this level's groups.
   * @default groupOrder
   */
  order?: GroupOrder<TRow> | undefined;
}

/** A field, a function or a {@link GroupLevel}. */
export type GroupBy<TRow> = GroupLevel<TRow>['by'] | GroupLevel<TRow>;

/** A group that the app makes itself. It may be empty. */
export interface ExplicitGroup<TRow> {
  /** Unique among the explicit groups. It becomes the group's `key`. */
  id: string | number;
  label: string;
  rows: readonly TRow[];
}

/** A level with its defaults filled in. */
export interface Level {
  by: (row: unknown) => unknown;
  label: ((key: NonNullable<GroupKey>, firstRow: unknown) => string) | undefined;
  order: GroupOrder;
}

export interface Grouping {
  rows: readonly unknown[];
  groups: readonly ExplicitGroup<unknown>[] | undefined;
  /** The order of the explicit groups. */
  order: GroupOrder;
  levels: readonly Level[];
  locale: string | undefined;
  blankLabel: string;
  /** Names a key whose level has no `label`. */
  format: (key: unknown) => string;
}

/** The id of the group with these keys, outermost first. */
export function groupIdOf(keys: readonly GroupKey[]): string {
  return keys.reduce<string>(idWithin, GROUP_MARK);
}

function idWithin(parentId: string, key: GroupKey): string {
  return `${parentId}/${keyAsText(key)}`;
}

/** Text that tells keys of different types apart, such as `1`, `'1'` and a date. */
function keyAsText(key: GroupKey): string {
  if (isBlank(key)) return '';
  if (typeof key === 'string') return JSON.stringify(key);
  return key instanceof Date ? `@${key.getTime()}` : String(key);
}

/** Arranges rows as a tree of groups. The rows themselves are its leaves, neither wrapped nor copied. */
export function* groupRows(grouping: Grouping): Work<readonly unknown[]> {
  const { levels, blankLabel, format } = grouping;
  const compare = createCompare(grouping.locale);

  function* createGroup(
    parent: Group | undefined,
    key: Group['key'],
    label: string,
    rows: readonly unknown[],
    nextLevel: number,
  ): Work<Group> {
    const group = new Group();
    group.id = idWithin(parent?.id ?? GROUP_MARK, key);
    group.key = key;
    group.label = label;
    group.depth = parent ? parent.depth + 1 : 0;
    group.count = rows.length;
    group.children = yield* split(group, rows, nextLevel);
    group.isInnermost = nextLevel === levels.length;
    return group;
  }

  /** Divides rows into the groups of the level at an index. Past the last level, they stay rows. */
  function* split(parent: Group | undefined, rows: readonly unknown[], at: number): Work<readonly unknown[]> {
    const level = levels[at];
    if (!level) return rows;
    const groups: Group[] = [];
    const blank: Group[] = [];
    for (const [key, members] of yield* partition(rows, level.by)) {
      if (key === null) {
        blank.push(yield* createGroup(parent, null, blankLabel, members, at + 1));
      } else {
        const label = level.label?.(key, members[0]) ?? format(key);
        groups.push(yield* createGroup(parent, key, label, members, at + 1));
      }
    }
    // Dates and numbers are in order by size, which their text is not.
    const sortKey = ({ key, label }: Group) => (typeof key === 'string' ? label : key);
    return [...arrange(groups, level.order, sortKey), ...blank];
  }

  function arrange(groups: Group[], order: GroupOrder, sortKey: (group: Group) => unknown): Group[] {
    if (typeof order === 'function') return groups.sort(order);
    if (order === 'data') return groups;
    const sign = order === 'asc' ? 1 : -1;
    const values = toSortValues(groups.map(sortKey));
    const positions = sortPositions(
      groups.length,
      (a, b) => sign * compare(values[a] ?? '', values[b] ?? ''),
    );
    return Array.from(positions, (at) => groups[at]!);
  }

  if (!grouping.groups) return yield* split(undefined, grouping.rows, 0);
  const groups: Group[] = [];
  for (const { id, label, rows } of grouping.groups)
    groups.push(yield* createGroup(undefined, id, label, rows, 0));
  return arrange(groups, grouping.order, ({ label }) => label);
}

/** The rows for each key, in the order in which the keys first occur. All blanks share the key `null`. */
function* partition(rows: readonly unknown[], by: Level['by']): Work<Map<Group['key'], unknown[]>> {
  const parts = new Map<Group['key'], unknown[]>();
  const dates = new Map<number, Date>();

  function toGroupKey(key: unknown, row: number): Group['key'] {
    if (isBlank(key)) return null;
    if (key instanceof Date) {
      // Equal dates are different objects, so the first of them stands for all.
      const time = key.getTime();
      if (!dates.has(time)) dates.set(time, key);
      return dates.get(time)!;
    }
    if (typeof key !== 'object' && typeof key !== 'function') return key as Group['key'];
    throw new TypeError(
      `Espalier: \`groupBy\` gave an object for the row at index ${row} of its group. Group by text, a number, a boolean or a date, such as that object's id.`,
    );
  }

  // A function of its own, to keep the loop out of the generator. See "Written for V8" in docs/architecture.md.
  function addRows(from: number, to: number): void {
    for (let at = from; at < to; at++) {
      const given = by(rows[at]);
      let part = parts.get(given as Group['key']);
      if (!part) {
        const key = toGroupKey(given, at);
        part = parts.get(key) ?? [];
        parts.set(key, part);
      }
      part.push(rows[at]);
    }
  }
  for (let at = 0; at < rows.length; at += NODES_BETWEEN_PAUSES) {
    addRows(at, Math.min(rows.length, at + NODES_BETWEEN_PAUSES));
    yield;
  }
  return parts;
}
