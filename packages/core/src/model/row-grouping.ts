/**
 * What `useRowGroups` tells the tree about its groups. An app passes it on and reads none of it: the members may change.
 * Where one has the name of an option, it is that option's default.
 */
export interface RowGrouping {
  /** Whether the groups may still follow from older functions. */
  isCatchingUp: boolean;
  /** Whether the app has given neither rows nor groups so far. */
  awaitsRows: boolean;
  isGroup(node: unknown): boolean;
  isEmptyBranch(node: unknown): boolean;
  holdsOnlyLeaves(node: unknown): boolean;
  /** Keeps a row's own `childCount` field from being read as a count of children. */
  getChildCount(): undefined;
  withChildren(node: unknown, children: readonly unknown[]): unknown;
  /** Only where the app gives no `getLabel`, since the label's field is then known. */
  withLabel?(node: unknown, label: string): unknown;
  /** The `getLabel` that `useRowGroups` supplies where the app gives none. */
  defaultGetLabel?(node: never): string;
}
