/** What rows are grouped by. `null`, `undefined`, `NaN` and empty text all count as blank. */
export type GroupKey = string | number | bigint | boolean | Date | null | undefined;

/** A group of rows, as a node of the tree. It is made by `useRowGroups`, and its id never enters the value. */
export interface RowGroup<TRow = unknown> {
  /** Opaque, and the same for as long as the keys of the group and of those around it are. */
  readonly id: string;
  /** What its rows have in common, or `null` for the blank group. */
  readonly key: Exclude<GroupKey, undefined>;
  readonly label: string;
  /** 0 for an outermost group. */
  readonly depth: number;
  /** The number of its rows at every depth, whatever the filter shows. */
  readonly count: number;
  /** Either groups or rows, never both. */
  readonly children: readonly RowGroup<TRow>[] | readonly TRow[];
}

/** A class, since no field can tell a group from the app's rows, which may have any. */
export class Group implements RowGroup {
  id = '';
  key: RowGroup['key'] = null;
  label = '';
  depth = 0;
  count = 0;
  children: readonly unknown[] = [];
  /** Whether its children are all rows. */
  isInnermost = true;
}

/**
 * Tells a group from a row, in callbacks that get either.
 *
 * @example
 * ```tsx
 * useTreeState({
 *   ...groups,
 *   onActivate(node) {
 *     if (!isRowGroup(node)) open(node);
 *   },
 * });
 * ```
 */
export function isRowGroup<TRow>(node: TRow | RowGroup<TRow>): node is RowGroup<TRow> {
  return node instanceof Group;
}
