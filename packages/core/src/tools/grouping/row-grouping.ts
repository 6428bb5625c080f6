import type { RowGrouping } from '../../model/row-grouping.ts';
import { Group, isRowGroup } from './row-group.ts';

/** A group with other children, as after a row was moved or removed. Rows cannot hold any. */
function withMembers(node: unknown, children: readonly unknown[]): unknown {
  if (!isRowGroup(node)) return node;
  const count = children.reduce<number>((sum, child) => sum + (isRowGroup(child) ? child.count : 1), 0);
  return Object.assign(new Group(), node, { children, count, isInnermost: !children.some(isRowGroup) });
}

/** A group or a row with another label, in the field that its label is read from by default. */
function withName(node: unknown, label: string): unknown {
  if (isRowGroup(node)) return Object.assign(new Group(), node, { label });
  const row = node as { label?: unknown; name?: unknown };
  const isKnownByName = row.label == null && row.name != null;
  return isKnownByName ? { ...row, name: label } : { ...row, label };
}

type Status = Pick<RowGrouping, 'isCatchingUp' | 'awaitsRows'>;

const GROUPS: Omit<RowGrouping, keyof Status> = {
  isGroup: isRowGroup,
  isEmptyBranch: (node) => isRowGroup(node) && node.count === 0,
  holdsOnlyLeaves: (node) => node instanceof Group && node.isInnermost,
  getChildCount: () => undefined,
  withChildren: withMembers,
};

/** What the tree must know of groups. Rows can be renamed by default only if their labels are read by default. */
export function toRowGrouping({
  defaultGetLabel,
  ...status
}: Status & { defaultGetLabel: ((node: never) => string) | undefined }): RowGrouping {
  if (!defaultGetLabel) return { ...GROUPS, ...status };
  return { ...GROUPS, ...status, defaultGetLabel, withLabel: withName };
}
